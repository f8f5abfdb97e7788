package scr.plugin.basics;

import java.util.Set;
import org.junit.jupiter.api.Nested;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** Open populations with unequal intervals, under each kind of movement. */
class OpenContractsTest {
    private static final String COMMON = """
            population.type = "open"
            population.sessions = "sessions.csv"
            population.augment = 30
            detection.type = "half-normal"
            survey.traps = { type = "proximity", detectors = "detectors.csv" }
            priors.psi = "beta(4, 6)"
            priors.gamma = "beta(3, 8)"
            priors.phi = "beta(7, 3)"
            priors.p0 = "beta(5, 6)"
            priors.sigma = "lognormal(-0.3, 0.2)"
            """;

    @Nested
    class StaticCentresWithRatesByPlace extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    recruitment.gamma = "~ gradient"
                    survival.phi = "~ gradient"
                    detection.p0 = "~ seen_last_session()"
                    priors."gamma.gradient" = "normal(0, 0.7)"
                    priors."phi.gradient" = "normal(0, 0.7)"
                    priors."p0.seen_last_session" = "normal(0, 0.7)"
                    """;
        }
    }

    @Nested
    class IndependentCentresInAChangingHabitat extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    population.density = "~ gradient:winter"
                    movement.type = "independent"
                    recruitment.gamma = "~ 0 + session"
                    detection.p0 = "~ 0 + session"
                    survival.link = "cloglog"
                    priors."density.gradient:winter" = "normal(0, 0.7)"
                    """;
        }
    }

    @Nested
    class WeightedStepsOnARaggedHabitat extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    population.density = "~ gradient"
                    movement.type = "gaussian"
                    priors.tau = "lognormal(0, 0.3)"
                    priors."density.gradient" = "normal(0, 1)"
                    """;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class StepsThatVaryByPlaceOnARaggedHabitat extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    movement = { type = "gaussian", tau = "~ zone" }
                    priors.tau = "lognormal(0, 0.3)"
                    priors."tau.zone" = "normal(0, 0.4)"
                    """;
        }
    }

    /** Here centres before entry are integrated out, and the samplers take the steps that only tuning turns on. */
    @Nested
    class TunedStepsInARectangle extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.bounds = [0.5, 0, 5.5, 7]
                    movement.type = "gaussian"
                    priors.tau = "lognormal(0.2, 0.3)"
                    """;
        }

        @Override
        protected int warmup() {
            return 60;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class StepsThatLeaveTheHabitat extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    movement = { type = "gaussian", edge = "open" }
                    survival.phi = "~ gradient"
                    priors.tau = "lognormal(0, 0.3)"
                    priors."phi.gradient" = "normal(0, 0.7)"
                    """;
        }
    }
}
