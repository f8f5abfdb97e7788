package scr.core.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Link;
import scr.api.model.Rate;
import scr.core.engine.Variable;
import scr.core.plugins.Registry;
import scr.core.spec.TomlReader;

class PriorTest {
    private static final Location WHERE = new Location("m", 1);
    private static final Rate P = Rate.probability("p", "a probability", 0.5);
    private static final Registry REGISTRY = Registry.bundled();

    private final Problems problems = new Problems();

    private Parameters parameters(String priors, String truth) {
        return new Parameters(
                TomlReader.parse(priors, "m"),
                TomlReader.parse(truth, "t"),
                problems,
                variable -> {},
                REGISTRY,
                family -> {});
    }

    private static PriorText parse(String text) {
        return PriorText.parse(text, WHERE, REGISTRY, family -> {});
    }

    @Test
    void densitiesAreThoseWorkedByHand() {
        Map.of(
                        "uniform(0, 4)",
                        0.25,
                        "normal(1, 2)",
                        Math.exp(-0.03125) / (2 * Math.sqrt(2 * Math.PI)),
                        "half-normal(2)",
                        Math.exp(-0.03125) / Math.sqrt(2 * Math.PI),
                        "lognormal(0, 1)",
                        2 * Math.exp(-Math.log(2) * Math.log(2) / 2) / Math.sqrt(2 * Math.PI),
                        "gamma(2, 3)",
                        4.5 * Math.exp(-1.5),
                        "beta(2, 3)",
                        1.5,
                        "exponential(4)",
                        4 * Math.exp(-2))
                .forEach((text, density) -> assertThat(
                                Math.exp(parse(text).distribution().logDensity(0.5)))
                        .as(text)
                        .isCloseTo(density, within(1e-12)));
    }

    @Test
    void onEveryScaleTheDensityIntegratesToOneAndTheDrawsFollowIt() {
        SplittableRandom random = new SplittableRandom(3);
        for (String text : List.of(
                "uniform(-1, 0.7)",
                "normal(0.3, 1)",
                "half-normal(0.7)",
                "lognormal(-1, 0.5)",
                "gamma(2, 3)",
                "beta(2, 3)",
                "exponential(4)")) {
            for (Link link : Link.values()) {
                for (Link scale : Link.values()) {
                    if (ScaledPrior.lowest(link) >= ScaledPrior.lowest(scale)
                            && ScaledPrior.highest(link) <= ScaledPrior.highest(scale)) {
                        check(
                                new ScaledPrior(parse(text).distribution(), scale, link),
                                text + " " + scale + " " + link,
                                random);
                    }
                }
            }
        }
    }

    private static void check(ScaledPrior prior, String name, SplittableRandom random) {
        if (prior.mass() == 0) {
            return;
        }
        double[] draws =
                random.doubles(400).map(unused -> prior.draw(random)).sorted().toArray();
        double total = 0;
        double belowMedian = 0;
        for (double eta = -20.001; eta < 30; eta += 0.002) {
            total += 0.002 * Math.exp(prior.logDensity(eta));
            belowMedian = eta < draws[200] ? total : belowMedian;
        }
        assertThat(total).as(name).isCloseTo(1, within(0.005));
        assertThat(belowMedian).as(name).isCloseTo(0.5, within(0.1));
    }

    @Test
    void anyTextIsRefusedOrPrintsAsTheSameDistribution() {
        List<String> families = List.of(
                "uniform", "normal", "half-normal", "lognormal", "gamma", "beta", "exponential", "fixed", "cauchy", "");
        List<String> numbers = List.of("0", "1", "-2", ".5", "3e2", "1e999", "NaN", "", "1f", "x", "7.25");
        SplittableRandom random = new SplittableRandom(4);
        int parsed = 0;
        for (int k = 0; k < 5000; k++) {
            String text = families.get(random.nextInt(families.size()))
                    + random.ints(random.nextInt(4), 0, numbers.size())
                            .mapToObj(numbers::get)
                            .collect(Collectors.joining(" , ", "(", ")"));
            PriorText distribution;
            try {
                distribution = parse(text);
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("m:1: ");
                continue;
            }
            parsed++;
            assertThat(parse(distribution.format(15)).arguments()).isEqualTo(distribution.arguments());
            var law = distribution.distribution();
            assertThat(law == null || Math.abs(law.cdf(law.quantile(0.3)) - 0.3) < 1e-6)
                    .as(text)
                    .isTrue();
        }
        assertThat(parsed).isGreaterThan(200);
    }

    @Test
    void anIndexedNameBeatsItsStemAndTruthBeatsBoth() {
        Parameters parameters =
                parameters("p = 'fixed(0.2)'\n'logit(p[b])' = 'fixed(0)'", "'p[c]' = 0.9\nq = [0.1, 0.3]");
        assertThat(Stream.of("p[a]", "p[b]", "p[c]", "q[1]", "q[2]")
                        .map(name -> parameters.add(P.named(name), "").value()))
                .containsExactly(0.2, 0.5, 0.9, 0.1, 0.3);
        parameters.checkUnused(key -> false);
        assertThat(problems.isEmpty()).isTrue();
        assertThat(parameters.quantities()).extracting("name").containsExactly("p[c]", "q[1]", "q[2]");
    }

    @Test
    void aChainStartsWhereThePriorAllows() {
        Variable sigma = parameters("sigma = 'uniform(100, 200)'", "").add(Rate.positive("sigma", "", 5, 1), "");
        assertThat(sigma.value()).isBetween(100.0, 200.0);
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        Parameters parameters = parameters(
                "p = 'uniform(2, 3)'\n'logit(s)' = 'normal(0, 1)'\nsigam = 'normal(0, -1)'\nq = 0.5", "r = [0.1, 0.2]");
        Stream.of(P, P.named("q"), P.named("r"), Rate.positive("s", "", 1, 1), Rate.positive("sigma", "", 1, 1))
                .forEach(rate -> parameters.add(rate, ""));
        parameters.checkUnused(key -> false);
        assertThatThrownBy(problems::throwIfAny)
                .hasMessageContainingAll(
                        "m:1: 'p' cannot be",
                        "m:2: 'logit(s)' has no meaning",
                        "sd must be above 0",
                        "Did you mean 'sigma'",
                        "m:4",
                        "2 values for 1 level");
    }
}
