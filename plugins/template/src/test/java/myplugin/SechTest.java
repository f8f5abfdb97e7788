package myplugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import scr.testkit.ModelContract;
import scr.testkit.PlainKernels;

/**
 * The inherited tests simulate from the model below. They check that its density matches its simulator, that updates
 * match recomputation, that a saved chain resumes exactly, and that the posterior is calibrated.
 */
class SechTest extends ModelContract {
    @Override
    protected String model() {
        return """
                habitat.grid = "habitat.csv"
                population = { type = "closed", augment = 40 }
                detection.type = "my-plugin"
                survey.cameras = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
                priors = { psi = "beta(6, 4)", p0 = "beta(4, 6)", sigma = "lognormal(-0.7, 0.2)" }
                """;
    }

    /** Simulator and density share the formula, so only values worked by hand show that it is the one you meant. */
    @Test
    void followsTheFormula() {
        double[] distances = {0, 2 * Math.log(2), 1000};
        new Sech().logShape(new double[] {2}, distances, 3, new PlainKernels());
        assertArrayEquals(new double[] {0, Math.log(0.8), Math.log(2) - 500}, distances, 1e-12);
    }

    @Test
    void reachIsTheInverse() {
        assertEquals(2 * Math.log(2), new Sech().reach(new double[] {2}, 0.8), 1e-12);
    }
}
