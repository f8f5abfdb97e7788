package scr.plugin.robustdesign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** The chart exists only after warm-up, which the contract tests skip. So this holds it against direct integration. */
class RidgeUpdateTest {
    private static final String MODEL = """
            habitat.grid = "habitat.csv"
            population = { type = "first-capture", sessions = 2, condition = %s }
            detection.type = "exponential-power"
            survey.traps = { type = "multi-catch", detectors = "detectors.csv", captures = "c.csv", occasions = 3 }
            priors = { lambda0 = "lognormal(-1, 0.7)", sigma = "lognormal(0, 0.5)", kappa = "lognormal(0.4, 0.5)" }
            """;
    private static final int ANIMALS = 8;
    private static final int GRID = 22;
    private static final int SWEEPS = 2000;

    /** Borrows the chain and the detection parameters. */
    private static final class Spy implements Sampler {
        Chain chain;
        List<Parameter> parameters;

        @Override
        public String name() {
            return "spy";
        }

        @Override
        public String summary() {
            return "Claims nothing.";
        }

        @Override
        public List<Update> create(Chain view, Unknowns unknowns) {
            chain = view;
            parameters = unknowns.parameters().stream()
                    .filter(parameter -> !parameter.name().equals("phi"))
                    .toList();
            return List.of();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void drawsMatchTheConditionalDensity(boolean condition) {
        StringBuilder captures = new StringBuilder("individual,detector,session,occasion");
        for (int animal = 0; animal < ANIMALS; animal++) {
            captures.append("\nm%d,d6,1,1\nm%d,d%d,1,3".formatted(animal, animal, new int[] {6, 7, 2, 11}[animal % 4]));
        }
        Spy spy = new Spy();
        Scene scene = Scene.of(MODEL.formatted(condition), Designs.smallWith("c.csv", captures.toString()), spy);
        for (int slot = 0; slot < ANIMALS; slot++) {
            scene.live(slot, 0, 0, 0, 2.2 + 0.1 * slot, 2.4);
        }
        List<CompetingTraps> surveys = spy.chain.factors().stream()
                .filter(CompetingTraps.class::isInstance)
                .map(CompetingTraps.class::cast)
                .toList();
        Update update = new RidgeUpdate(spy.chain, spy.parameters, surveys);
        double[][] drawn = new double[3][2];
        for (int sweep = -200; sweep < SWEEPS; sweep++) {
            update.run(sweep < 0);
            for (int k = 0; k < 3 && sweep >= 0; k++) {
                add(drawn[k], spy.parameters.get(k).linked(), 1.0 / SWEEPS);
            }
        }
        double[][] exact = integrate(spy.chain.conditional(spy.parameters, List.of()), drawn);
        for (int k = 0; k < 3; k++) {
            String name = spy.parameters.get(k).name();
            assertEquals(exact[k][0], drawn[k][0], 0.12 * sd(exact[k]), name);
            assertEquals(1, sd(drawn[k]) / sd(exact[k]), 0.1, name);
        }
    }

    private static void add(double[] moments, double value, double weight) {
        moments[0] += weight * value;
        moments[1] += weight * value * value;
    }

    private static double sd(double[] moments) {
        return Math.sqrt(moments[1] - moments[0] * moments[0]);
    }

    private static double[][] integrate(Conditional target, double[][] around) {
        double[] at = new double[3];
        double base = target.begin(at);
        double[][] moments = new double[3][2];
        double total = 0;
        for (int node = 0; node < GRID * GRID * GRID; node++) {
            for (int k = 0, rest = node; k < 3; k++, rest /= GRID) {
                at[k] = around[k][0] + 10 * sd(around[k]) * ((rest % GRID + 0.5) / GRID - 0.5);
            }
            double weight = Math.exp(target.at(at) - base);
            total += weight;
            for (int k = 0; k < 3; k++) {
                add(moments[k], at[k], weight);
            }
        }
        for (double[] each : moments) {
            each[0] /= total;
            each[1] /= total;
        }
        return moments;
    }
}
