package scr.plugin.habitatuse;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

class HabitatUseContractsTest {
    private static final String COMMON = """
            habitat.grid = "habitat.csv"
            population = { type = "open", sessions = "sessions.csv", augment = 24 }
            priors.psi = "beta(5, 6)"
            """;
    private static final String USE = """
            detection = { type = "habitat-use", time = 3, selection = "~ gradient" }
            survey.cameras = { type = "count", detectors = "cameras.csv" }
            priors.kappa = "lognormal(0.6, 0.2)"
            priors.lambda0 = "lognormal(-0.8, 0.2)"
            priors."selection.gradient" = "normal(0, 0.5)"
            """;
    private static final String SURVIVAL = """
            survival.phi = "~ competition()"
            priors."logit(phi)" = "normal(2.5, 0.4)"
            priors."phi.competition" = "normal(-1.2, 0.3)"
            """;
    private static final String RECRUITMENT = """
            recruitment.gamma = "~ competition()"
            priors."logit(gamma)" = "normal(0, 0.4)"
            priors."gamma.competition" = "normal(-1.2, 0.3)"
            """;

    /** A model whose test must fail if the neighbours' terms are left out. */
    abstract static class Competing extends ModelContract {
        @Override
        protected Map<String, Table> tables() {
            return Designs.smallWith("cameras.csv", """
                    detector,x,y
                    a1,2.2,2.2
                    a2,2.2,2.2
                    b,3.7,2.2
                    c,2.2,3.7
                    d,5,4""");
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.NO_NEIGHBOURS);
        }

        @Override
        protected int sweeps() {
            return 8;
        }
    }

    @Nested
    class InSurvivalAndRecruitmentWithDispersal extends Competing {
        @Override
        protected String model() {
            return COMMON + USE + SURVIVAL + RECRUITMENT + """
                    movement = { type = "gaussian", edge = "open" }
                    priors.tau = "lognormal(-0.2, 0.3)"
                    """;
        }
    }

    @Nested
    class InRecruitmentAlone extends Competing {
        @Override
        protected String model() {
            return COMMON.replace("beta(5, 6)", "beta(12, 24)") + USE.replace("-0.8, 0.2", "-2, 0.2") + """
                    recruitment.gamma = "~ competition()"
                    priors."logit(gamma)" = "normal(2, 0.2)"
                    priors."gamma.competition" = "normal(-3, 0.2)"
                    priors.phi = "beta(7, 3)"
                    """;
        }
    }

    @Nested
    class InSurvivalUnderAHalfNormal extends Competing {
        @Override
        protected String model() {
            return COMMON + SURVIVAL.replace("-1.2, 0.3", "-3.5, 0.6") + """
                    movement.type = "independent"
                    survey.traps = { type = "proximity", detectors = "cameras.csv" }
                    priors.gamma = "beta(4, 10)"
                    priors.p0 = "beta(6, 6)"
                    priors.sigma = "lognormal(-0.3, 0.2)"
                    """;
        }
    }
}
