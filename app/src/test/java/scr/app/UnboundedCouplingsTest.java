package scr.app;

import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** Every kind of coupling between animals, in populations whose slots come and go. */
@Tag("statistical")
class UnboundedCouplingsTest {
    private static final String COMMON = """
habitat.grid = "habitat.csv"
survey.traps = { type = "proximity", detectors = "detectors.csv" }
priors.sigma = "lognormal(-0.4, 0.2)"
priors.density = "lognormal(-0.7, 0.3)"
""";
    private static final String OPEN = COMMON + """
population.type = "open-poisson"
population.sessions = 3
priors.p0 = "beta(4, 8)"
priors.phi = "beta(7, 4)"
priors.gamma = "lognormal(-1, 0.3)"
""";

    abstract static class Coupled extends ModelContract {
        @Override
        protected int replicates() {
            return 120;
        }

        @Override
        protected int sweeps() {
            return 8;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.NO_NEIGHBOURS);
        }
    }

    @Nested
    class LocalDensityAndAbundance extends Coupled {
        @Override
        protected String model() {
            return OPEN + """
survival.phi = "~ local_density(centre = 0.9)"
recruitment.gamma = "~ abundance(centre = 15, scale = 10)"
priors."phi.local_density" = "normal(-1.5, 0.5)"
priors."gamma.abundance" = "normal(-0.5, 0.2)"
""";
        }
    }

    @Nested
    class NatalDispersalFromFemales extends Coupled {
        @Override
        protected String model() {
            return OPEN.replace("lognormal(-1, 0.3)", "lognormal(-0.3, 0.3)") + """
population.traits.sex = "categorical(F, M)"
movement.type = "natal"
recruitment = { type = "per-capita", parents = "sex == F" }
priors.tau = "lognormal(-0.5, 0.3)"
priors."sex.proportion" = "beta(8, 8)"
""";
        }
    }

    @Nested
    class UnmarkedRecords extends Coupled {
        @Override
        protected String model() {
            return OPEN + """
survey.hair = { type = "presence", detectors = "detectors.csv", occasions = 2 }
""";
        }
    }

    @Nested
    class Competition extends Coupled {
        @Override
        protected String model() {
            return OPEN + """
survival.phi = "~ competition()"
priors."phi.competition" = "normal(-1, 0.5)"
""";
        }
    }

    @Nested
    class MultiCatchWithAProbability extends Coupled {
        @Override
        protected String model() {
            return COMMON.replace("\"proximity\"", "\"multi-catch\", occasions = 3") + """
population.type = "closed-poisson"
detection.p0 = "~ 1"
priors.p0 = "beta(4, 8)"
""";
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class SettlementByLocalDensity extends Coupled {
        @Override
        protected String model() {
            return OPEN.replace("lognormal(-1, 0.3)", "lognormal(0, 0.2)").replace("beta(4, 8)", "beta(2, 20)") + """
                recruitment.settle = "~ local_density()"
                priors."settle.local_density" = "normal(4, 0.5)"
                """;
        }
    }

    @Nested
    class UnmarkedRecordsThatReadACrowd extends Coupled {
        @Override
        protected String model() {
            return COMMON + """
                population.type = "closed-poisson"
                detection.p0 = "~ local_density(centre = 0.9)"
                survey.hair = { type = "presence", detectors = "detectors.csv", occasions = 3 }
                priors.p0 = "beta(4, 12)"
                priors."p0.local_density" = "normal(-1, 0.3)"
                """;
        }
    }
}
