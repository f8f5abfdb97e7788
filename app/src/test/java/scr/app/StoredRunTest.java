package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import scr.api.data.Table;
import scr.api.result.Estimate;
import scr.api.result.FittedModel;
import scr.api.result.Quantity;
import scr.api.result.Result;
import scr.api.result.StoredForecast;
import scr.core.Scr;

/**
 * What any release stored must open for ever. Each sample was fitted from its {@code inputs/model.toml} with one chain,
 * 8 sweeps of warm-up and 8 draws, and lacks only the lock, the earlier checkpoint and the original paths. A change of
 * format needs a new version and a sample beside these.
 */
class StoredRunTest {
    @TempDir
    Path root;

    static List<String> runs() {
        return List.of(
                "0.1.0/closed",
                "0.1.0/open",
                "0.1.0/trait",
                "0.1.0/months",
                "0.1.0/random-effect",
                "0.2.0/open-trait",
                "0.2.0/open-poisson");
    }

    private Path copy(String name) throws Exception {
        Path sample = Path.of(StoredRunTest.class.getResource("/stored/" + name).toURI());
        Path copy = root.resolve(sample.getFileName());
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(sample.relativize(file)));
            }
        }
        return copy;
    }

    private static double[] column(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void eachStoredStateGivesTheQuantitiesOfItsDraw(String name) throws Exception {
        Path run = copy(name);
        try (Scr scr = Scr.create()) {
            Result result = scr.open(run);
            FittedModel fit = result.fitted();
            assertThat(fit.states()).isEqualTo(8);
            // A later release may report more than the run holds, and never less.
            for (Estimate stored : result.estimates()) {
                Quantity quantity = fit.quantities().stream()
                        .filter(each -> each.name().equals(stored.name()))
                        .findFirst()
                        .orElseThrow();
                List<Double> visited = new ArrayList<>();
                fit.visitStates(8, () -> visited.add(quantity.value().getAsDouble()));
                double[] written = column(run.resolve("draws.csv"), quantity.name());
                assertThat(result.draws(quantity.name())[0]).containsExactly(written);
                // Draws are kept to nine significant digits, and states in full.
                assertThat(visited.stream().mapToDouble(Double::doubleValue).toArray())
                        .as(quantity.name())
                        .containsExactly(written, within(1e-7));
            }
            assertThat(result.surfaces().get(0).mean(5))
                    .isPositive()
                    .isCloseTo(column(run.resolve("surfaces/density.csv"), "mean")[5], withinPercentage(0.001));
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void itIsReportedAndLengthenedWithItsDrawsKept(String name) throws Exception {
        Path run = copy(name);
        List<String> before = Files.readAllLines(run.resolve("draws.csv"));
        assertThat(Workbench.scr("report", run).code()).isIn(0, 3);
        assertThat(run.resolve("report.html")).isNotEmptyFile();
        assertThat(Workbench.scr("resume", run, "--draws", 24).err()).contains("tuned again");
        assertThat(Files.readAllLines(run.resolve("draws.csv"))).hasSize(25).startsWith(before.toArray(String[]::new));
        assertThat(Workbench.scr("resume", run, "--draws", 30).err()).doesNotContain("tuned again");
        assertThat(Workbench.scr("compare", run, "--conditional-only").out()).contains("WAIC");
    }

    @Test
    void aForecastIsKeptAndAnotherCanBeMade() throws Exception {
        Path run = copy("0.1.0/open");
        String before = Files.readString(run.resolve("forecasts/next/summary.csv"));
        assertThat(Workbench.scr("forecast", run, "--name", "later", "--draws", 50)
                        .code())
                .isIn(0, 3);
        assertThat(run.resolve("forecasts/next/summary.csv")).hasContent(before);
        try (Scr scr = Scr.create()) {
            assertThat(scr.open(run).fitted().summary(StoredForecast.class))
                    .extracting(each -> each.content().get("name"))
                    .containsExactlyInAnyOrder("next", "later");
        }
    }

    @Test
    void aPopulationWithoutMIsForecastFromItsOwnAnimals() throws Exception {
        try (Scr scr = Scr.create()) {
            Result result = scr.open(copy("0.2.0/open-poisson"));
            double[] last = result.draws("N[3]")[0];
            double expected = IntStream.range(0, 8)
                    .mapToDouble(k -> last[k] * (result.draws("phi")[0][k] + result.draws("gamma")[0][k]))
                    .average()
                    .orElseThrow();
            Table future = scr.analysis("forecast", result)
                    .with("sessions", 1)
                    .with("draws", 4000)
                    .run()
                    .table("summary");
            assertThat(future.column("mean").number(1)).isCloseTo(expected, withinPercentage(3));
        }
    }

    @Test
    void aStudyIsContinuedWithItsReplicatesKept() throws Exception {
        Path folder = copy("0.1.0/study");
        Path first = folder.resolve("replicates/scenario-dab05f17/model-11d8ceef/1.json");
        String before = Files.readString(first);
        Workbench.Outcome outcome =
                Workbench.scr("study", copy("0.1.0/study.toml"), "--out", folder, "--replicates", 2);
        assertThat(outcome.out() + outcome.err()).contains("Running 1 of 2 fits");
        assertThat(first).hasContent(before);
        assertThat(column(folder.resolve("estimates.csv"), "replicate")).containsOnly(1, 2);
    }
}
