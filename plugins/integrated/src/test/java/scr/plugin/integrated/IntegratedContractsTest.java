package scr.plugin.integrated;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

class IntegratedContractsTest {
    private static final String CLOSED = """
            habitat.bounds = [0, 0, 6, 6]
            population.augment = 20
            priors.psi = "beta(5, 5)"
            priors.sigma = "lognormal(-0.4, 0.2)"
            """;
    private static final String OPEN = """
            population = { type = "open", sessions = "sessions.csv", augment = 24 }
            survey.traps = { type = "proximity", detectors = "detectors.csv" }
            priors.p0 = "beta(4, 8)"
            priors.phi = "beta(7, 4)"
            priors.sigma = "lognormal(-0.4, 0.2)"
            """;

    abstract static class Brief extends ModelContract {
        @Override
        protected int replicates() {
            return 100;
        }

        @Override
        protected int sweeps() {
            return 8;
        }
    }

    /** A model whose test must fail if a change to one life leaves out its effect on the others' terms. */
    abstract static class Coupled extends Brief {
        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.NO_NEIGHBOURS);
        }
    }

    /** With this many detectors the hazards are found in single precision, and kept from one session to the next. */
    @Nested
    class TunedPresenceAtManyDetectors extends Coupled {
        @Override
        protected String model() {
            return OPEN.replace("beta(4, 8)", "beta(4, 30)") + """
                    habitat.bounds = [0, 0, 6, 6]
                    detection.p0 = "~ cover"
                    survey.hair = { type = "presence", detectors = "detectors.csv" }
                    priors."p0.cover" = "normal(0, 0.4)"
                    priors.psi = "beta(4, 8)"
                    priors.gamma = "beta(3, 12)"
                    """;
        }

        @Override
        protected Map<String, Table> tables() {
            StringBuilder detectors = new StringBuilder("detector,x,y,cover");
            for (int k = 0; k < 49; k++) {
                detectors.append("\nd%d,%s,%s,%d".formatted(k, 1.5 + k % 7 / 2.0, 1.5 + k / 7 * 0.5, k % 3 - 1));
            }
            return Designs.smallWith("detectors.csv", detectors.toString());
        }

        @Override
        protected int warmup() {
            return 30;
        }
    }

    @Nested
    class Presence extends Coupled {
        @Override
        protected String model() {
            return CLOSED + """
                    detection.p0 = "~ cover"
                    survey.hair = { type = "presence", detectors = "detectors.csv", occasions = 3 }
                    priors.p0 = "beta(5, 7)"
                    priors."p0.cover" = "normal(0, 0.5)"
                    """;
        }
    }

    @Nested
    class PoissonBinomialCounts extends Coupled {
        @Override
        protected String model() {
            return CLOSED + """
                    survey.calls = { type = "unmarked-count", detectors = "detectors.csv", occasions = 2 }
                    priors.p0 = "beta(8, 3)"
                    """;
        }
    }

    @Nested
    class PoissonCountsWithTheirOwnDetection extends Coupled {
        @Override
        protected String model() {
            return CLOSED + """
                    survey.traps = { type = "proximity", detectors = "detectors.csv" }
                    survey.calls.type = "unmarked-count"
                    survey.calls.detectors = "detectors.csv"
                    survey.calls.detection = { type = "exponential", lambda0 = "~ 1" }
                    priors.p0 = "beta(2, 12)"
                    priors."calls.lambda0" = "lognormal(1, 0.3)"
                    priors."calls.sigma" = "lognormal(-0.8, 0.2)"
                    """;
        }
    }

    @Nested
    class PlotCounts extends Coupled {
        @Override
        protected String model() {
            return CLOSED + """
                    survey.points.type = "plot-count"
                    survey.points.detectors = "detectors.csv"
                    survey.points.radius = 0.6
                    survey.points.occasions = 3
                    survey.points.p = "~ cover"
                    priors.p = "beta(8, 3)"
                    priors."p.cover" = "normal(0, 0.5)"
                    """;
        }
    }

    @Nested
    class PerCapitaWithPresenceRecords extends Coupled {
        @Override
        protected String model() {
            return OPEN + """
                    habitat.bounds = [0, 0, 6, 6]
                    recruitment.type = "per-capita"
                    survey.hair = { type = "presence", detectors = "detectors.csv" }
                    priors.psi = "beta(4, 10)"
                    priors.gamma = "lognormal(-0.7, 0.4)"
                    """;
        }
    }

    @Nested
    class PerCapitaOfSomeParents extends Brief {
        @Override
        protected String model() {
            return OPEN + """
                    habitat.grid = "habitat.csv"
                    movement.type = "gaussian"
                    recruitment = { type = "per-capita", gamma = "~ winter", parents = "zone == north" }
                    priors.psi = "beta(4, 10)"
                    priors.tau = "lognormal(0, 0.3)"
                    priors.gamma = "lognormal(0, 0.3)"
                    priors."gamma.winter" = "normal(0, 0.3)"
                    """;
        }
    }

    @Nested
    class PerCapitaByPlace extends Coupled {
        @Override
        protected int replicates() {
            return 600;
        }

        @Override
        protected String model() {
            return OPEN.replace("beta(4, 8)", "beta(3, 25)") + """
                    habitat.grid = "habitat.csv"
                    recruitment = { type = "per-capita", gamma = "~ gradient" }
                    priors.psi = "beta(3, 20)"
                    priors.gamma = "lognormal(-0.3, 0.15)"
                    priors."gamma.gradient" = "normal(0, 0.5)"
                    """;
        }
    }

    @Nested
    class NatalDispersal extends Coupled {
        @Override
        protected int replicates() {
            return 200;
        }

        @Override
        protected String model() {
            return OPEN.replace("augment = 24", "augment = 24, density = \"~ gradient\"") + """
                    habitat.grid = "habitat.csv"
                    movement.type = "natal"
                    recruitment.type = "per-capita"
                    priors.psi = "beta(4, 10)"
                    priors.tau = "lognormal(-0.5, 0.3)"
                    priors.gamma = "lognormal(-0.7, 0.3)"
                    priors."density.gradient" = "normal(0, 0.5)"
                    """;
        }
    }

    @Nested
    class NatalDispersalOftenWithoutParents extends Brief {
        @Override
        protected String model() {
            return OPEN.replace("beta(7, 4)", "beta(3, 8)").replace("beta(4, 8)", "beta(3, 20)") + """
                    habitat.bounds = [0, 0, 6, 6]
                    movement.type = "natal"
                    recruitment.type = "entry"
                    priors.psi = "beta(4, 40)"
                    priors.tau = "lognormal(0, 0.3)"
                    priors.gamma = "beta(4, 40)"
                    """;
        }
    }
}
