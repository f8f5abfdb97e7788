package scr.core.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import scr.api.model.Effect;
import scr.api.model.Link;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.result.Quantity;
import scr.core.engine.Variable;

class PredictorTest {
    private final Toys toys = new Toys();

    private String names(String scope, String formula) {
        return toys.compose(scope, formula).model().quantities().stream()
                .skip(1)
                .map(Quantity::name)
                .collect(Collectors.joining(" "));
    }

    @Test
    void namesCoefficientsByTheirCoding() {
        assertThat(names("ANIMALS", "~ 1")).isEqualTo("p");
        assertThat(names("ANIMALS", "~ zone * cover")).isEqualTo("p p.zone[south] p.cover p.zone:cover[south]");
        assertThat(names("ANIMALS", "~ zone:cover")).isEqualTo("p p.zone:cover[north] p.zone:cover[south]");
        assertThat(names("ANIMALS", "~ 0 + cover + zone + session"))
                .isEqualTo("p[north] p[south] p.cover p.session[2011] p.session[2012]");
        assertThat(names("STEPS", "~ 0 + session")).isEqualTo("p[2010] p[2011]");
        assertThat(names("STEPS", "~ zone:session"))
                .isEqualTo("p p.zone:session[north:2011] p.zone:session[south:2010] p.zone:session[south:2011]");
        assertThat(names("CELLS", "~ cover + zone")).isEqualTo("p.cover p.zone[south]");
        assertThat(names("SESSIONS", "~ factor(snow) + offset(log(snow))")).isEqualTo("p p.snow[3] p.snow[5]");
        assertThat(names("SESSIONS", "~ scale(snow) + I(snow^2)")).isEqualTo("p p.scale(snow) p.snow^2");
    }

    @Test
    void levelsThatNoVisitHasGetNoCoefficient() {
        assertThat(names("VISITS", "~ 0 + site:session + zone"))
                .isEqualTo("p[a:2010] p[a:2011] p[b:2011] p[b:2012] p.zone[south]");
    }

    @Test
    void anEffectHasNoSlopeAndEachUseItsOwnName() {
        assertThat(names("ANIMALS", "~ toy(zone)")).isEqualTo("p.toy.size p");
        assertThat(names("ANIMALS", "~ toy(alone = true, zone) + zone")).isEqualTo("p.toy.size p.zone[south]");
        assertThat(toys.compose("ANIMALS", "~ toy(zone) + toy(session)").model().variables())
                .extracting(variable -> variable.name() + " in " + variable.block())
                .containsExactly(
                        "p.toy.zone.size in p.toy.zone", "p.toy.session.size in p.toy.session", "p in survey.s");
    }

    @Test
    void sumsTheComponents() {
        Map<String, Double> values = Map.of(
                "p",
                -1.0,
                "p.zone[south]",
                0.5,
                "p.zone:cover[north]",
                0.1,
                "p.zone:cover[south]",
                -0.2,
                "p.toy.size",
                0.3);
        toys.compose("ANIMALS", "~ zone + zone:cover + offset(snow) + toy(session)")
                .model()
                .variables()
                .forEach(each -> each.set(values.get(each.name())));
        // South, cover 20; 2012 is the third session and has snow 5.
        double eta = -1 + 0.5 - 0.2 * 20 + 5 + 2 * 0.3;
        assertThat(toys.predictor.value(new Point().atCell(1, 2))).isCloseTo(1 / (1 + Math.exp(-eta)), within(1e-12));
    }

    @Test
    void rememberedTabulatedAndPartialValuesFollowEveryChange() {
        List<Variable> variables = toys.compose(
                        "ANIMALS", "~ zone * session + cover:snow + toy(zone):snow + offset(snow)")
                .model()
                .variables();
        Predictor whole = toys.predictor;
        Predictor effects = whole.part(covariates -> covariates.stream().anyMatch(Effect.class::isInstance));
        Predictor rest = whole.part(covariates -> covariates.stream().noneMatch(Effect.class::isInstance));
        IntFunction<Point> points = i -> new Point().atCell(i % 4, i / 4);
        Consumer<double[]> table = whole.tabulate(12, points);
        double[] etas = new double[12];
        SplittableRandom random = new SplittableRandom(5);
        assertThat(whole.inputs())
                .containsAll(variables.subList(1, variables.size()))
                .containsAll(whole.covariates());
        for (int k = 0; k < 200; k++) {
            Variable changed = variables.get(random.nextInt(variables.size()));
            long version = effects.version();
            changed.set(changed.unit() * random.nextDouble(-1, 1));
            assertThat(effects.version() > version).isEqualTo(changed.name().equals("p.toy.size"));
            table.accept(etas);
            for (int i = 0; i < etas.length; i++) {
                Point point = points.apply(i);
                assertThat(etas[i]).isCloseTo(whole.linked(point), within(1e-12));
                assertThat(etas[i]).isCloseTo(effects.linked(point) + rest.linked(point), within(1e-12));
                assertThat(whole.value(point)).isEqualTo(Link.LOGIT.inverse(whole.linked(point)));
            }
        }
    }

    @Test
    void aSlopesDefaultPriorIsFreeOfUnits() {
        Variable slope = toys.compose("SESSIONS", "~ snow").model().variables().get(1);
        toys.tables.put("sessions", Toys.table("session snow", "2010 1000", "2011 3000", "2012 5000"));
        Variable scaled = toys.compose("SESSIONS", "~ snow").model().variables().get(1);
        assertThat(slope.unit()).isEqualTo(0.5);
        assertThat(scaled.prior().logDensity(0.7e-3) - Math.log(1000))
                .isCloseTo(slope.prior().logDensity(0.7), within(1e-9));
    }

    @Test
    void saysWhyAFormulaHasNoMeaning() {
        assertThatThrownBy(() -> names("SESSIONS", "~ cover + snwo"))
                .hasMessageContainingAll("m:7", "varies by habitat cell", "Did you mean 'snow'");
        assertThatThrownBy(() -> names("SESSIONS", "~ toy(zone)")).hasMessageContaining("varies by habitat cell");
        assertThatThrownBy(() -> names("VISITS", "~ snow")).hasMessageContaining("can see both");
        assertThatThrownBy(() -> names("CELLS", "~ session")).hasMessageContaining("would cancel");
        assertThatThrownBy(() -> names("ANIMALS", "~ detector")).hasMessageContaining("is a column of table.csv");
        assertThatThrownBy(() -> names("ANIMALS", "~ offset(zone)")).hasMessageContaining("is a factor");
        assertThatThrownBy(() -> names("ANIMALS", "~ tot(zone) + toy(bye = zone)"))
                .hasMessageContainingAll("Did you mean 'toy'", "Did you mean 'by'");
        toys.tables.put("sessions", Toys.table("session snow", "1 0", "2 NA"));
        assertThatThrownBy(() -> names("ANIMALS", "~ snow")).hasMessageContainingAll("table.csv:3", "missing value");
    }

    @Test
    void warnsOfACovariateFarFromZero() {
        toys.tables.put("sessions", Toys.table("session year", "1 2010", "2 2011", "3 2012"));
        assertThat(toys.compose("SESSIONS", "~ year").warnings())
                .anyMatch(each -> each.remedy().contains("scale(year)"));
        assertThat(toys.compose("SESSIONS", "~ scale(year)").warnings())
                .noneMatch(each -> each.problem().contains("year"));
    }

    @Test
    void aSessionIsTransformedAsItsLabel() {
        assertThat(names("SESSIONS", "~ scale(session)")).isEqualTo("p p.scale(session)");
        toys.compose("SESSIONS", "~ 0 + offset(log(session))");
        assertThat(toys.predictor.linked(new Point().atCell(0, 2))).isCloseTo(Math.log(2012), within(1e-12));
    }
}
