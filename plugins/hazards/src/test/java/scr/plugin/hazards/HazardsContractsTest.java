package scr.plugin.hazards;

import java.util.Set;
import org.junit.jupiter.api.Nested;
import scr.api.data.Table;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

class HazardsContractsTest {
    private static final String COMMON = """
            population = { type = "open", sessions = "sessions.csv", augment = 30 }
            survival.type = "hazards"
            survey.traps = { type = "proximity", detectors = "detectors.csv" }
            priors.psi = "beta(5, 5)"
            priors.gamma = "beta(3, 8)"
            priors.p0 = "beta(5, 6)"
            priors.sigma = "lognormal(-0.3, 0.2)"
            priors.hunting = "lognormal(-1.3, 0.4)"
            priors.other = "lognormal(-1.6, 0.4)"
            """;

    @Nested
    class EveryKillRecoveredOnARaggedHabitat extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    movement.type = "gaussian"
                    survival.causes = { hunting = "~ gradient", other = "~ winter" }
                    survey.bag = { type = "dead-recovery", cause = "hunting" }
                    priors.tau = "lognormal(0, 0.3)"
                    priors."hunting.gradient" = "normal(0, 0.7)"
                    priors."other.winter" = "normal(0, 0.7)"
                    """;
        }

        @Override
        protected Set<Fault> faults() {
            return Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class SomeRecoveredAndSomeOfUnknownPlace extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.bounds = [0, 0, 6, 6]
                    movement.type = "gaussian"
                    survival.causes = { other = "~ 1", hunting = "~ 1", traffic = "~ 1" }
                    survey.bag = { type = "dead-recovery", cause = "hunting", recovery = "~ winter" }
                    survey.roads = { type = "dead-recovery", cause = "traffic" }
                    priors.tau = "lognormal(0, 0.3)"
                    priors.traffic = "lognormal(-2, 0.4)"
                    priors.recovery = "beta(5, 4)"
                    priors."recovery.winter" = "normal(0, 0.7)"
                    """;
        }

        @Override
        protected Table observed(String key, Table simulated) {
            if (!key.endsWith(".records")) {
                return simulated;
            }
            Table.Builder table = Table.builder(key, "individual", "session", "x", "y");
            for (int row = 0; row < simulated.rows(); row++) {
                String session = simulated.column("session").cell(row);
                boolean lost = session.equals("3");
                table.row(
                        simulated.column("individual").cell(row),
                        session,
                        lost ? "" : simulated.column("x").cell(row),
                        lost ? "" : simulated.column("y").cell(row));
            }
            return table.build();
        }
    }

    @Nested
    class StaticCentresAndACarcassSigmaOfItsOwn extends ModelContract {
        @Override
        protected String model() {
            return COMMON + """
                    habitat.grid = "habitat.csv"
                    detection.type = "exponential"
                    survival.causes = { hunting = "~ 1", other = "~ zone" }
                    survey.bag = { type = "dead-recovery", cause = "hunting", recovery = "~ gradient" }
                    priors.recovery = "beta(6, 3)"
                    priors."recovery.gradient" = "normal(0, 0.7)"
                    priors."other.zone" = "normal(0, 0.7)"
                    """;
        }
    }
}
