package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.SimulatedData;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.result.FittedModel;
import scr.api.result.Result;
import scr.core.Fit;
import scr.core.Scr;

/** A program does through the library, in memory, what the commands do. */
class AnalysisLibraryTest {
    private static final String MODEL = """
habitat.grid = "habitat"
population = { type = "open", sessions = 3, augment = 40 }
survey.traps = { type = "proximity", detectors = "detectors", captures = "captures", occasions = 3 }
truth = { psi = 0.4, gamma = 0.1, phi = 0.8, p0 = 0.4, sigma = 0.7 }
""";

    /** Lists the first session's abundance in each stored state. */
    private record FirstAbundance(String name, String summary) implements Analysis {
        @Override
        public List<Key> keys() {
            return List.of(Key.number("states", "How many."));
        }

        @Override
        public Findings.Status run(Call call) {
            Table.Builder counts = Table.builder("counts", "alive");
            FittedModel fit = call.fit();
            fit.visitStates(
                    call.options().integer("states", 1),
                    () -> counts.row(fit.lives().alive(0)));
            call.put("counts", counts.build());
            return Findings.Status.DONE;
        }
    }

    private static Map<String, Table> design() {
        Table.Builder habitat = Table.builder("habitat", "x", "y");
        Table.Builder detectors = Table.builder("detectors", "detector", "x", "y");
        for (int k = 0; k < 36; k++) {
            habitat.row(k % 6, k / 6);
        }
        for (int k = 0; k < 16; k++) {
            detectors.row("d" + k, 1 + k % 4, 1 + k / 4);
        }
        return Map.of("habitat", habitat.build(), "detectors", detectors.build());
    }

    private static Fit brief(Scr scr) {
        return scr.fit(scr.simulate(MODEL, design(), 1))
                .seed(1)
                .chains(1)
                .warmup(64)
                .draws(64);
    }

    @Test
    void simulatesChecksFitsForecastsAndCompares() {
        try (Scr scr = Scr.create()) {
            SimulatedData simulated = scr.simulate(MODEL, design(), 1);
            Map<String, Table> tables = new HashMap<>(design());
            tables.put("captures", simulated.tables().values().iterator().next());
            assertThat(tables.get("captures").rows()).isPositive();
            assertThat(scr.check(MODEL, tables).priors()).anyMatch(line -> line.contains("phi"));

            Result result = brief(scr).draws(512).run();
            assertThat(result.estimate("N[1]").mean())
                    .isCloseTo(simulated.truth().lives().alive(0), within(6.0));
            Table risk = scr.analysis("forecast", result)
                    .with("sessions", 2)
                    .with("set", Map.of("phi", 1e-9))
                    .with("scale", Map.of("recruits", 0))
                    .with("draws", 64)
                    .run()
                    .table("risk");
            assertThat(risk.column("p_below").number(0)).isZero();
            assertThat(risk.column("p_below").number(risk.rows() - 1)).isEqualTo(1);
            assertThat(scr.analysis("compare", result, result)
                            .with("conditional-only", true)
                            .run()
                            .table("scores")
                            .rows())
                    .isEqualTo(2);
        }
    }

    @Test
    void aProgramsOwnAnalysisSeesTheStatesOfAFolderWhoseTablesHadNoEndings(@TempDir Path root) {
        try (Scr scr = Scr.create(new FirstAbundance("first-abundance", "For tests."))) {
            double[] abundance = brief(scr).into(root.resolve("run")).run().draws("N[1]")[0];
            Result reopened = scr.open(root.resolve("run"));
            Column alive = scr.analysis("first-abundance", reopened)
                    .with("states", 64)
                    .run()
                    .table("counts")
                    .column("alive");
            assertThat(IntStream.range(0, 64).mapToDouble(alive::number).toArray())
                    .containsExactly(abundance);
            assertThatThrownBy(scr.analysis("first-abundance", reopened).with("state", 1)::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Did you mean 'states'?");
        }
    }
}
