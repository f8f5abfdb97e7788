package scr.plugin.basics;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** The populations without M, under the test kit. */
class PoissonContractsTest {
    private static final String DETECTION = """
habitat.grid = "habitat.csv"
survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 2 }
priors.p0 = "beta(4, 8)"
priors.sigma = "lognormal(-0.4, 0.2)"
priors.density = "lognormal(-0.7, 0.3)"
""";
    private static final String OPEN = DETECTION + """
population.type = "open-poisson"
population.sessions = 3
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

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class ClosedByHabitatAndSession extends Brief {
        @Override
        protected String model() {
            return DETECTION + """
population = { type = "closed-poisson", sessions = 2, density = "~ gradient + session" }
priors."density.gradient" = "normal(0, 0.4)"
priors."density.session" = "normal(0, 0.4)"
""";
        }
    }

    @Nested
    @Tag("statistical")
    class ClosedBySexWithAHabitatForEachSession extends Brief {
        @Override
        protected String model() {
            return DETECTION + """
population = { type = "closed-poisson", sessions = 2, density = "~ cover:sex", traits.sex = "categorical(F, M)" }
priors."density.cover:sex" = "normal(0, 0.6)"
""";
        }

        @Override
        protected Map<String, Table> tables() {
            StringBuilder cells = new StringBuilder("session,x,y,cover");
            for (int k = 0; k < 48; k++) {
                int column = k % 4 + 2 * (k / 24);
                cells.append("\n%d,%s,%s,%s".formatted(1 + k / 24, column + 0.5, k / 4 % 6 + 0.5, (column - 2.5) / 2));
            }
            return Designs.smallWith("habitat.csv", cells.toString());
        }
    }

    @Nested
    class OpenWithStepsAndSettlement extends Brief {
        @Override
        protected String model() {
            return OPEN + """
movement.type = "gaussian"
recruitment.settle = "~ gradient"
priors.tau = "lognormal(-0.5, 0.3)"
priors."settle.gradient" = "normal(0, 0.6)"
""";
        }
    }

    @Nested
    @Tag("statistical")
    class OpenWithSurvivalBySex extends Brief {
        @Override
        protected String model() {
            return OPEN + """
population.traits.sex = "categorical(F, M)"
population.density = "~ gradient"
survival.phi = "~ sex"
priors."phi.sex" = "normal(0, 1)"
priors."density.gradient" = "normal(0, 0.4)"
""";
        }
    }

    @Nested
    @Tag("statistical")
    class OpenWithSurvivalByPlace extends Brief {
        @Override
        protected String model() {
            return OPEN + """
movement.type = "independent"
survival.phi = "~ gradient"
priors."phi.gradient" = "normal(0, 0.6)"
""";
        }
    }

    @Nested
    @Tag("statistical")
    class OpenWithStepsAndSurvivalByPlace extends Brief {
        @Override
        protected String model() {
            return OPEN + """
                movement.type = "gaussian"
                survival.phi = "~ gradient"
                priors.tau = "lognormal(-0.5, 0.3)"
                priors."phi.gradient" = "normal(0, 0.6)"
                """;
        }
    }
}
