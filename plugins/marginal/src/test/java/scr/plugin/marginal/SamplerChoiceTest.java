package scr.plugin.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import scr.api.PluginException;
import scr.api.analysis.SimulatedData;
import scr.api.data.InputException;
import scr.api.model.Context;
import scr.api.model.DistanceFunction;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Rate;
import scr.api.model.Survival;
import scr.core.Fit;
import scr.core.Scr;
import scr.testkit.Designs;

/** Which sampler runs, and what is said of it. */
class SamplerChoiceTest {
    static final String CLOSED = """
            habitat.bounds = [-2, -2, 8, 8]
            population.type = "closed-poisson"
            survey.s = { type = "proximity", detectors = "detectors.csv", occasions = 4 }
            truth = { density = 0.8, p0 = 0.25, sigma = 0.7 }
            """;
    private static final String OPEN = """
            habitat.grid = "habitat.csv"
            population = { type = "open", sessions = 3, augment = 40 }
            survey.s = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
            truth = { psi = 0.5, gamma = 0.3, phi = 0.7, p0 = 0.3, sigma = 0.7 }
            """;

    static String sampling(Fit fit) {
        return ((Map<?, ?>) fit.seed(1).chains(2).draws(8).run().metadata().get("description"))
                .get("sampling")
                .toString();
    }

    @Test
    void independentAnimalsAreIntegratedOutUnlessTheUserSaysOtherwise() {
        try (Scr scr = Scr.create()) {
            SimulatedData data = scr.simulate(CLOSED, Designs.small(), 1);
            assertThat(sampling(scr.fit(data)))
                    .contains("'integrated', because the animals are independent", "varies by 0.0");
            assertThat(sampling(scr.fit(data).sampler("whole-lives").warmup(8))).contains("one by one", "asked for");
            assertThatThrownBy(() -> scr.fit(data).sampler("integrate").run())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Did you mean 'integrated'");
        }
    }

    @Test
    void theDrawsDoNotDependOnWhichThreadTunes() {
        try (Scr scr = Scr.create()) {
            SimulatedData data = scr.simulate(CLOSED + "detection.type = 'exponential'", Designs.small(), 1);
            Function<Integer, double[][]> draws = threads -> scr.fit(data)
                    .sampler("integrated")
                    .seed(3)
                    .chains(3)
                    .threads(threads)
                    .draws(12)
                    .run()
                    .draws("N");
            assertThat(draws.apply(3)).isDeepEqualTo(draws.apply(1));
        }
    }

    @Test
    void aSurvivalThatReadsTheSessionOfEntryFallsBackOnLives() {
        try (Scr scr = Scr.create(new Transients())) {
            SimulatedData data =
                    scr.simulate(OPEN.replace("phi = 0.7, ", "") + "survival.type = 'transients'", Designs.small(), 1);
            assertThat(sampling(scr.fit(data).sampler("integrated").warmup(8)))
                    .contains("one by one", "reads more of a life");
        }
    }

    @Test
    void aNanFromAPluginStopsTheRun() {
        try (Scr scr = Scr.create(new NanWhenWide())) {
            SimulatedData data = scr.simulate(CLOSED + "detection.type = 'nan-when-wide'", Designs.small(), 1);
            assertThatThrownBy(
                            () -> scr.fit(data).method("ml").seed(1).chains(1).run())
                    .isInstanceOf(PluginException.class)
                    .hasMessageContaining("nan-when-wide")
                    .hasMessageContaining("NaN");
        }
    }

    /** It fails only at a scale that the search reaches, and no start does. */
    private static final class NanWhenWide implements DistanceFunction {
        @Override
        public String name() {
            return "nan-when-wide";
        }

        @Override
        public String summary() {
            return "For tests.";
        }

        @Override
        public List<Rate> rates(double spacing) {
            return List.of(Rate.positive("sigma", "scale", 0.2, 1));
        }

        @Override
        public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
            for (int k = 0; k < n; k++) {
                distances[k] = theta[0] > 0.701 ? Double.NaN : -Math.pow(distances[k] / theta[0], 2) / 2;
            }
        }
    }

    /** Animals survive their first session less often than later ones. */
    private static final class Transients implements Survival.Type, Survival {
        @Override
        public String name() {
            return "transients";
        }

        @Override
        public String summary() {
            return "For tests.";
        }

        @Override
        public Survival create(Context context) {
            return this;
        }

        @Override
        public List<Input> inputs() {
            return List.of();
        }

        @Override
        public List<String> causes() {
            return List.of("death");
        }

        @Override
        public double probability(Life life, int t, int fate) {
            double survives = life.entry() == t ? 0.5 : 0.9;
            return fate == SURVIVES ? survives : 1 - survives;
        }
    }
}
