package scr.plugin.densitydependence;

import java.util.Set;
import org.junit.jupiter.api.Nested;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

class CrowdContractsTest {
    private static final String COMMON = """
            habitat.grid = "habitat.csv"
            population = { type = "open", sessions = "sessions.csv", augment = 36 }
            survey.traps = { type = "proximity", detectors = "detectors.csv" }
            priors.psi = "beta(5, 5)"
            priors.gamma = "beta(3, 8)"
            priors.phi = "beta(7, 4)"
            priors.p0 = "beta(3, 9)"
            priors.sigma = "lognormal(-0.3, 0.2)"
            """;

    /** Models in which the test must notice when an animal's neighbours are left out. */
    abstract static class Crowded extends ModelContract {
        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.NO_NEIGHBOURS);
        }
    }

    @Nested
    class LocalDensityInSurvival extends Crowded {
        @Override
        protected String model() {
            return COMMON + """
                    movement.type = "gaussian"
                    survival = { link = "cloglog", phi = "~ local_density(centre = 1.1)" }
                    priors.tau = "lognormal(0, 0.3)"
                    priors."phi.local_density" = "normal(-2, 1)"
                    """;
        }
    }

    @Nested
    class LocalDensityInRecruitmentToo extends Crowded {
        @Override
        protected String model() {
            return COMMON + """
                    recruitment.gamma = "~ local_density(centre = 1)"
                    survival.phi = "~ local_density(centre = 1)"
                    priors."gamma.local_density" = "normal(-4, 1)"
                    priors."phi.local_density" = "normal(0, 1)"
                    """;
        }
    }

    @Nested
    class AbundanceInSurvivalAndRecruitment extends Crowded {
        @Override
        protected String model() {
            return COMMON + """
                    movement.type = "independent"
                    recruitment.gamma = "~ abundance(centre = 16, scale = 4)"
                    survival.phi = "~ abundance(centre = 16)"
                    priors."gamma.abundance" = "normal(-3, 0.5)"
                    priors."phi.abundance" = "normal(-0.7, 0.15)"
                    """;
        }
    }
}
