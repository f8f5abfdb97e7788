package scr.plugin.marginal;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import scr.api.Extension;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** The integrated sampler under the test kit, on each kind of population, step, survey and trait that it handles. */
class IntegratedSamplerTest {
    private static final String BASE = """
            sampling.sampler = "integrated"
            habitat.grid = "habitat.csv"
            priors.sigma = "lognormal(-0.3, 0.2)"
            """;
    private static final String PROXIMITY = BASE + """
            survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
            priors.p0 = "beta(4, 8)"
            """;
    private static final String TRAPS = BASE + """
            survey.traps = { type = "multi-catch", detectors = "detectors.csv", occasions = 3 }
            priors.lambda0 = "lognormal(-1, 0.3)"
            """;
    private static final String OPEN_POISSON = """
            population.type = "open-poisson"
            population.sessions = 3
            priors.density = "lognormal(-0.7, 0.3)"
            priors.phi = "beta(7, 4)"
            priors.gamma = "lognormal(-1, 0.3)"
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

        /** It tunes itself, on the data alone. */
        @Override
        protected int warmup() {
            return 0;
        }
    }

    /**
     * A tuned proposal is so close to the posterior that a wrong acceptance ratio hardly shows, so this one is spoilt.
     */
    @Nested
    class WithAPoorProposal extends Brief {
        @Override
        protected String model() {
            return PROXIMITY.replace("integrated", PoorlyTuned.NAME).replace("occasions = 3", "occasions = 1") + """
                    population.augment = 30
                    priors.psi = "beta(6, 4)"
                    """;
        }

        @Override
        protected List<? extends Extension> extensions() {
            return List.of(new PoorlyTuned());
        }

        @Override
        protected int replicates() {
            return 300;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class ClosedBySexWithATrapResponse extends Brief {
        @Override
        protected String model() {
            return PROXIMITY + """
                    population = { augment = 30, traits.sex = "categorical(F, M)", density = "~ gradient" }
                    detection = { p0 = "~ seen_here_before()", sigma = "~ sex" }
                    priors.psi = "beta(6, 4)"
                    priors."p0.seen_here_before" = "normal(0.5, 0.5)"
                    priors."sigma.sex" = "normal(0, 0.2)"
                    priors."density.gradient" = "normal(0, 0.4)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class ClosedPoissonWithAContinuousTraitOnMergedCells extends Brief {
        @Override
        protected String model() {
            return TRAPS.replace("habitat.grid = \"habitat.csv\"", "habitat.bounds = [0, 0, 6, 6]") + """
                    population = { type = "closed-poisson", traits.mass = "normal(0, 1)", density = "~ x" }
                    detection = { type = "exponential", lambda0 = "~ mass + cover + seen_before()" }
                    priors.density = "lognormal(-1, 0.3)"
                    priors."density.x" = "normal(0, 0.1)"
                    priors."lambda0.mass" = "normal(0, 0.4)"
                    priors."lambda0.cover" = "normal(0, 0.4)"
                    priors."lambda0.seen_before" = "normal(0, 0.4)"
                    """;
        }

        @Override
        protected int replicates() {
            return 50;
        }
    }

    @Nested
    @Tag("statistical")
    class OpenWithStepsHazardsAndCarcasses extends Brief {
        @Override
        protected String model() {
            return PROXIMITY + """
                    population = { type = "open", sessions = 3, augment = 30, density = "~ gradient" }
                    movement.type = "gaussian"
                    recruitment.gamma = "~ gradient"
                    survival = { type = "hazards", causes = { shot = "~ gradient", other = "~ 1" } }
                    survey.shot = { type = "dead-recovery", cause = "shot", recovery = "~ gradient" }

                    priors.psi = "beta(5, 5)"
                    priors.gamma = "beta(3, 7)"
                    priors.tau = "lognormal(-0.3, 0.2)"
                    priors.shot = "lognormal(-1.2, 0.3)"
                    priors.other = "lognormal(-1.6, 0.3)"
                    priors.recovery = "beta(7, 3)"
                    priors."density.gradient" = "fixed(0.4)"
                    priors."gamma.gradient" = "fixed(-0.6)"
                    priors."shot.gradient" = "normal(0, 0.5)"
                    priors."recovery.gradient" = "fixed(0.7)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class OpenInARectangleWhoseWaitingStepsAreSummed extends Brief {
        @Override
        protected String model() {
            return PROXIMITY.replace("habitat.grid = \"habitat.csv\"", "habitat.bounds = [0, 0, 6, 6]") + """
                    population = { type = "open", sessions = 3, augment = 30 }
                    movement.type = "gaussian"
                    priors.psi = "beta(5, 5)"
                    priors.gamma = "beta(3, 7)"
                    priors.phi = "beta(7, 4)"
                    priors.tau = "lognormal(0, 0.2)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class OpenPoissonWithResponsesAcrossSessions extends Brief {
        @Override
        protected String model() {
            return PROXIMITY + OPEN_POISSON + """
                    detection.p0 = "~ seen_last_session()"
                    recruitment.settle = "~ gradient"
                    priors."p0.seen_last_session" = "normal(0.7, 0.4)"
                    priors."settle.gradient" = "normal(0, 0.6)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class OpenWithNewCentresAndSurvivalByHistory extends Brief {
        @Override
        protected String model() {
            return TRAPS + """
                    population = { type = "open", sessions = 4, augment = 25 }
                    movement.type = "independent"
                    survival.phi = "~ seen_last_session()"
                    priors.psi = "beta(5, 5)"
                    priors.gamma = "beta(3, 7)"
                    priors.phi = "beta(7, 4)"
                    priors."phi.seen_last_session" = "normal(-1, 0.5)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class FirstCaptureWithExponentialStepsThatLeave extends Brief {
        @Override
        protected String model() {
            return TRAPS + """
                    population = { type = "first-capture", sessions = 3 }
                    movement = { type = "exponential", edge = "open" }
                    truth.marked = 6
                    priors.phi = "beta(7, 3)"
                    priors.distance = "lognormal(-0.4, 0.2)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class StepsAndDetectionThatDependOnPlace extends Brief {
        @Override
        protected String model() {
            return PROXIMITY + OPEN_POISSON.replace("sessions = 3", "sessions = 2") + """
                    movement = { type = "gaussian", tau = "~ gradient" }
                    detection.p0 = "~ gradient"
                    priors.tau = "fixed(1)"
                    priors."tau.gradient" = "fixed(0.3)"
                    priors."p0.gradient" = "fixed(0.4)"
                    """;
        }

        @Override
        protected int replicates() {
            return 50;
        }
    }
}
