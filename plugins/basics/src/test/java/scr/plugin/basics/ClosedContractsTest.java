package scr.plugin.basics;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** Between them, these closed models use every capture survey and every distance function. */
class ClosedContractsTest {
    @Nested
    class ProximityWithCovariates extends ModelContract {
        @Override
        protected String model() {
            return """
                    habitat.grid = "habitat.csv"
                    population = { augment = 40, density = "~ gradient" }
                    detection = { type = "half-normal", p0 = "~ cover", sigma = "~ zone" }
                    survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
                    [priors]
                    psi = "beta(6, 4)"
                    p0 = "beta(4, 10)"
                    sigma = "lognormal(-0.3, 0.2)"
                    "sigma.zone" = "normal(0, 0.2)"
                    "p0.cover" = "normal(0, 0.5)"
                    "density.gradient" = "normal(0, 0.7)"
                    """;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class BinomialInSeveralSessions extends ModelContract {
        @Override
        protected String model() {
            return """
                    habitat.bounds = [0, 0, 6, 6]
                    population = { sessions = "sessions.csv", augment = [20, 12, 16, 8] }
                    detection = { type = "exponential", p0 = "~ session" }
                    survey.scats = { type = "binomial", detectors = "detectors.csv", effort = "effort.csv" }
                    priors = { psi = "beta(6, 4)", p0 = "beta(4, 10)", sigma = "lognormal(-0.5, 0.2)", "p0.session" = "normal(0, 0.5)" }
                    """;
        }

        @Override
        protected Map<String, Table> tables() {
            return Designs.smallWith("effort.csv", "session,effort\n1,4\n2,2\n4,7");
        }
    }

    @Nested
    class CountsWithAFormulaForPsi extends ModelContract {
        @Override
        protected String model() {
            return """
                    habitat.buffer = 1.5
                    population = { sessions = "sessions.csv", augment = 12, psi = "~ winter" }
                    detection.type = "exponential-power"
                    survey.cameras = { type = "count", detectors = "detectors.csv", occasions = 2 }
                    [priors]
                    psi = "beta(6, 4)"
                    "psi.winter" = "normal(0, 0.5)"
                    lambda0 = "gamma(6, 12)"
                    sigma = "lognormal(0, 0.2)"
                    kappa = "lognormal(0.5, 0.2)"
                    """;
        }
    }

    @Nested
    class HazardRate extends ModelContract {
        @Override
        protected String model() {
            return """
                    habitat.grid = "habitat.csv"
                    population.augment = 40
                    detection = { type = "hazard-rate", lambda0 = "~ occasion" }
                    survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 2 }
                    [priors]
                    psi = "beta(6, 4)"
                    lambda0 = "gamma(6, 12)"
                    "lambda0.occasion" = "normal(0, 0.4)"
                    sigma = "lognormal(-0.3, 0.2)"
                    z = "lognormal(1.3, 0.2)"
                    """;
        }
    }

    @Nested
    @Tag("statistical")
    class ManyOccasionsInTwoSurveys extends ModelContract {
        @Override
        protected String model() {
            return """
                    habitat.bounds = [0, 0, 6, 6]
                    population.augment = 20
                    detection.p0 = "~ occasion"
                    survey.a = { type = "proximity", detectors = "detectors.csv", occasions = 18 }
                    survey.b = { type = "binomial", detectors = "detectors.csv", occasions = 18 }
                    priors = { psi = "fixed(0.6)", p0 = "beta(6, 60)", sigma = "fixed(0.7)", "p0.occasion" = "normal(0, 0.6)" }
                    """;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }
}
