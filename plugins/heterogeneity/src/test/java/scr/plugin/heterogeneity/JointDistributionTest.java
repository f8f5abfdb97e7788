package scr.plugin.heterogeneity;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** Each term, through each of the sampler's routes. */
class JointDistributionTest {
    private static String closed(String detection, String priors) {
        return """
                habitat.grid = "habitat.csv"
                population.augment = 30
                survey.cameras = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
                [detection]
                %s
                [priors]
                psi = "beta(7, 3)"
                %s
                """.formatted(detection, priors);
    }

    private static String baseline(String formula, String priors) {
        return closed("p0 = '" + formula + "'", "sigma = 'lognormal(-0.3, 0.15)'\n" + priors);
    }

    private abstract static class Sensitive extends ModelContract {
        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }

        @Override
        protected int replicates() {
            return 100;
        }

        @Override
        protected int sweeps() {
            return 8;
        }
    }

    @Nested
    class IndependentByDetector extends Sensitive {
        @Override
        protected String model() {
            return baseline("~ re(detector)", "p0 = 'beta(4, 6)'\n'p0.re.sd' = 'lognormal(-0.2, 0.5)'");
        }
    }

    @Nested
    class SpatialByDetector extends Sensitive {
        @Override
        protected String model() {
            return baseline("~ sare(detector)", """
                    p0 = "beta(4, 6)"
                    "p0.sare.sd" = "lognormal(-0.2, 0.4)"
                    "p0.sare.decay" = "lognormal(-1, 1)"
                    """);
        }
    }

    /** Enough effects for the lattice of decays, and for a diagonal part in the frame. */
    @Nested
    class ManyNeighbours extends Sensitive {
        @Override
        protected String model() {
            return baseline("~ sare(detector, neighbours = 3)", """
                    p0 = "beta(3, 40)"
                    "p0.sare.sd" = "fixed(1)"
                    "p0.sare.decay" = "lognormal(-1, 0.7)"
                    """);
        }

        @Override
        protected Map<String, Table> tables() {
            String rows = IntStream.range(0, 132)
                    .mapToObj(k -> "d" + k + "," + (1.2 + 0.3 * (k % 12)) + "," + (1.2 + 0.3 * Math.floor(k / 12.0)))
                    .collect(Collectors.joining("\n"));
            return Designs.smallWith("detectors.csv", "detector,x,y\n" + rows);
        }
    }

    @Nested
    class MixtureSummedOut extends Sensitive {
        @Override
        protected String model() {
            return baseline("~ fm(detector)", """
                    "p0.fm.low" = "beta(3, 7)"
                    "p0.fm.high" = "beta(5, 4)"
                    "p0.fm.weight" = "beta(2, 2)"
                    """);
        }
    }

    /** Effects on density do not split by group, because they share a normalising constant. */
    @Nested
    class OpenWithEffectsOnDensityAndSurvival extends Sensitive {
        @Override
        protected String model() {
            return """
                    habitat.grid = "habitat.csv"
                    population = { type = "open", sessions = "sessions.csv", augment = 25, density = "~ sare(cell)" }
                    recruitment = { type = "entry", gamma = "~ fm(zone)" }
                    survival = { type = "probability", phi = "~ re(session)" }
                    survey.cameras = { type = "proximity", detectors = "detectors.csv", occasions = 2 }
                    [priors]
                    psi = "beta(6, 4)"
                    p0 = "beta(6, 6)"
                    sigma = "lognormal(-0.3, 0.15)"
                    phi = "beta(7, 3)"
                    "gamma.fm.low" = "beta(2, 8)"
                    "gamma.fm.high" = "beta(4, 6)"
                    "density.sare.sd" = "lognormal(-0.3, 0.3)"
                    "density.sare.decay" = "lognormal(-1, 0.7)"
                    """;
        }
    }

    /** A mixture in a parameter of the shape, by a grouping of the animals' cells. */
    @Nested
    class MixtureWithIndicatorsHeld extends Sensitive {
        @Override
        protected String model() {
            return closed("sigma = '~ fm(cell)'", """
                    p0 = "beta(4, 6)"
                    "sigma.fm.low" = "lognormal(-0.6, 0.2)"
                    "sigma.fm.high" = "lognormal(-0.1, 0.2)"
                    """);
        }
    }
}
