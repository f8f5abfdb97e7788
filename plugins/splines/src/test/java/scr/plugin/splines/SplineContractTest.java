package scr.plugin.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;
import scr.testkit.Scene;

class SplineContractTest extends ModelContract {
    @Override
    protected String model() {
        return """
habitat.grid = "habitat.csv"
population = { type = "closed-poisson", density = "~ s(x, y, k = 5)", traits.mass = "lognormal(3, 0.2)" }
detection = { p0 = "~ s(mass, k = 4) + scale(occasion)", sigma = "~ scale(log(mass))" }
survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
[priors]
p0 = "beta(4, 8)"
sigma = "lognormal(-0.4, 0.2)"
density = "lognormal(-0.5, 0.2)"
"density.s.x" = "normal(0, 0.3)"
"density.s.y" = "normal(0, 0.3)"
"density.s.sd" = "lognormal(-1, 0.4)"
"p0.s.mass" = "normal(0, 0.3)"
"p0.s.sd" = "lognormal(-1, 0.4)"
"p0.scale(occasion)" = "normal(0, 0.3)"
"sigma.scale(log(mass))" = "normal(0, 0.1)"
""";
    }

    @Override
    protected int replicates() {
        return 100;
    }

    @Override
    protected Set<Fault> faults() {
        return Set.of(Fault.WRONG_RATIO);
    }

    @Test
    void thePenaltyIsANormalDensity() {
        Scene scene = Scene.of(
                """
habitat.grid = "habitat.csv"
population.augment = 1
population.density = "~ s(x, k = 3)"
survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
""",
                Designs.smallWith(
                        "detectors.csv", "detector,x,y\na,2,2\nb,3,3", "captures.csv", "individual,detector\ni,a"));
        scene.set("density.s.b[1]", 1);
        assertThat(scene.live(0, 0, 0, 0, 2, 2).set("density.s.sd", 2).logDensity()
                        - scene.set("density.s.sd", 1).logDensity())
                .isCloseTo(0.375 - Math.log(2), within(1e-12));
    }
}
