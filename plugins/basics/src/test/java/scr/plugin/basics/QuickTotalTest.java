package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.analysis.SimulatedData;
import scr.api.data.ModelSource;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.core.Scr;
import scr.core.spec.TomlReader;
import scr.testkit.Designs;

/** A survey's total from sufficient statistics, against the sum of its terms one by one. */
class QuickTotalTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "proximity|p0 = '~ cover + occasion'",
                "binomial|p0 = '~ cover + zone + sex + session'",
                "proximity|type = 'hazard-rate', p0 = '~ sex * session', sigma = '~ zone'",
                "count|type = 'exponential', lambda0 = '~ cover + sex + occasion'"
            })
    void itIsTheSumOfTheTerms(String parts) {
        Comparison comparison = new Comparison();
        try (Scr scr = Scr.create(comparison)) {
            String model = """
                    habitat.grid = "habitat.csv"
                    population = { sessions = 2, augment = 30, traits.sex = "categorical(F, M)" }
                    survey.s = { type = "%s", detectors = "detectors.csv", occasions = 5 }
                    detection = { %s }
                    priors = { psi = "beta(6, 4)", sigma = "lognormal(-0.3, 0.2)" }
                    """.formatted((Object[]) parts.split("\\|"));
            SimulatedData data = scr.workspace()
                    .simulator(ModelSource.of(TomlReader.parse(model, "m"), Path.of(""), Designs.small()))
                    .drawFromPrior(new SplittableRandom(3));
            scr.fit(data).seed(1).chains(1).warmup(20).draws(10).run();
        }
        assertThat(comparison.errors).hasSizeGreaterThan(20).allMatch(error -> Math.abs(error) < 2e-3);
    }

    /** After each sweep, it moves the baseline's coefficients and compares the two. */
    private static final class Comparison implements Sampler {
        private final List<Double> errors = new ArrayList<>();

        @Override
        public String name() {
            return "comparison";
        }

        @Override
        public String summary() {
            return "For tests.";
        }

        @Override
        public List<Update> create(Chain chain, Unknowns unknowns) {
            LifeFactor.QuickTotal survey =
                    (LifeFactor.QuickTotal) chain.lives().factors(Role.RECORD).get(0);
            List<Parameter> baseline = chain.parameters().stream()
                    .filter(each -> each.name().matches("(p0|lambda0).*"))
                    .toList();
            Conditional priors = chain.conditional(baseline, chain.factors());
            double[] position = new double[baseline.size()];
            return List.of(adapting -> {
                priors.begin(position);
                for (int k = 0; k < 4; k++) {
                    priors.at(Arrays.stream(position)
                            .map(each -> chain.random().nextDouble(-1, 0.3))
                            .toArray());
                    double total = survey.quickTotal();
                    if (!Double.isNaN(total)) {
                        errors.add(total - sum(survey, chain.lives()));
                    }
                }
                priors.finish(position);
            });
        }

        private static double sum(LifeFactor survey, Lives lives) {
            return IntStream.range(0, lives.size())
                    .mapToObj(lives::get)
                    .flatMapToDouble(life -> IntStream.rangeClosed(life.entry(), life.last())
                            .mapToDouble(t -> survey.logDensity(life, t)))
                    .sum();
        }
    }
}
