package scr.plugin.splines;

import org.junit.jupiter.api.Tag;
import scr.testkit.ModelContract;

/**
 * Splines of a detector's covariate and of the habitat at a moving centre, which the surveys and the engine tabulate in
 * their own ways.
 */
@Tag("statistical")
class OpenSplineContractTest extends ModelContract {
    @Override
    protected String model() {
        return """
habitat.grid = "habitat.csv"
population = { type = "open-poisson", sessions = 2 }
movement.type = "independent"
survival.phi = "~ s(y, k = 4)"
detection.p0 = "~ s(x, k = 3)"
survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 2 }
[priors]
p0 = "beta(4, 8)"
sigma = "lognormal(-0.4, 0.2)"
density = "lognormal(-0.5, 0.2)"
phi = "beta(7, 4)"
gamma = "lognormal(-1, 0.3)"
"phi.s.y" = "normal(0, 0.4)"
"phi.s.sd" = "lognormal(-0.7, 0.4)"
"p0.s.x" = "normal(0, 0.4)"
"p0.s.sd" = "lognormal(-0.7, 0.4)"
""";
    }

    @Override
    protected int replicates() {
        return 100;
    }
}
