package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    static final String STUDY = """
            replicates = 2
            max-rhat = 100
            sampling = { chains = 1, warmup = 20, draws = 120 }
            layouts.array = { columns = 4, spacing = 1 }
            grid.truth.p0 = [0.3, 0.6]

            [model]
            habitat.buffer = 2
            population = { augment = 40, sessions = 2 }
            survey.traps = { type = "proximity", detectors = "array", occasions = 2 }
            truth = { N = 20, sigma = 0.7 }

            [fits.plain]
            [fits."=<b>"]
            detection.p0 = "~ session"
            """;

    @TempDir
    Path root;

    private final StringWriter text = new StringWriter();

    private int study(String toml, String out, String... more) throws IOException {
        Path file = Files.writeString(root.resolve("study.toml"), toml);
        Stream<String> args =
                Stream.of("study", file.toString(), "--out", root.resolve(out).toString());
        text.getBuffer().setLength(0);
        return Main.run(
                new PrintWriter(text),
                new PrintWriter(text),
                Stream.concat(args, Arrays.stream(more)).toArray(String[]::new));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(root.resolve(file));
    }

    @Test
    void aReplicateDependsOnItsIdentityAloneAndAStudyResumes() throws IOException {
        assertThat(study(STUDY, "whole", "--threads", "2")).as(text.toString()).isZero();
        assertThat(study(STUDY, "parts", "--replicates", "1", "--scenario", "p0=0.6", "--fit", "=<b>"))
                .isZero();
        assertThat(study(STUDY, "parts", "--status")).isZero();
        assertThat(text.toString()).contains("0 of 4 replicates done", "7 are still to run");
        assertThat(study(STUDY, "parts", "--threads", "1")).isZero();
        assertThat(text.toString()).contains("Running 7 of 8 fits");
        assertThat(lines("parts/estimates.csv"))
                .isEqualTo(lines("whole/estimates.csv"))
                .hasSizeGreaterThan(40);
        assertThat(lines("whole/summary.csv"))
                .anyMatch(line -> line.startsWith("p0=0.3,'=<b>,converged,N[1],rmse,2,"))
                .anyMatch(line -> line.contains("delta_waic"));
        assertThat(Files.readString(root.resolve("whole/report.html"))
                        .replace("xmlns=\"http://www.w3.org/2000/svg\"", ""))
                .contains("fill-opacity", "=&lt;b&gt;")
                .doesNotContain("<b>", "http:", "https:", "NaN");
    }

    @Test
    void resultsOfOtherSettingsAreNeitherMixedNorReplaced() throws IOException {
        study(STUDY, "out", "--replicates", "1", "--fit", "plain");
        List<String> before = lines("out/estimates.csv");
        assertThat(study(STUDY.replace("sigma = 0.7", "sigma = 0.8"), "out")).isEqualTo(2);
        assertThat(text.toString()).contains("come from another model");
        assertThat(study(STUDY.replace("spacing = 1", "spacing = 1.1"), "out")).isEqualTo(2);
        assertThat(lines("out/estimates.csv")).isEqualTo(before);
        assertThat(study(STUDY, ".")).isEqualTo(2);
        assertThat(text.toString()).contains("not a study's folder");
    }

    @Test
    void aChainTooShortForDiagnosticsHasNotConverged() throws IOException {
        assertThat(study(STUDY, "out", "--replicates", "1", "--sampling", "draws=1"))
                .isEqualTo(3);
        assertThat(text.toString()).contains("0 converged, 4 did not");
    }

    @Test
    void badInputIsFoundBeforeAnyWork() throws IOException {
        Map<String, String> faults = Map.of(
                STUDY.replace("replicates", "replicats"),
                "study.toml:1: The top level of the file has no key 'replicats'",
                STUDY.replace("~ session", "~ sesion"),
                "study.toml:15: There is no covariate 'sesion'",
                STUDY.replace("grid.truth.p0", "grid.truth.po"),
                "study.toml:5: The model has no parameter 'po'",
                STUDY.replace(", sigma = 0.7", ""),
                "no value for sigma",
                STUDY + "only-sessions.traps = [3]",
                "study.toml:16: There is no session '3'",
                STUDY + "remove = ['survey.trap']",
                "Did you mean 'traps'");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            assertThat(study(fault.getKey(), "out")).isEqualTo(2);
            assertThat(text.toString()).contains(fault.getValue());
        }
        assertThat(root.resolve("out")).doesNotExist();
    }

    @Test
    void fitsThatFailAreCountedAndShown() throws IOException {
        // With room for only 23 animals, some data sets have too many.
        String tight = STUDY.replace("augment = 40, sessions = 2", "augment = 40")
                .replace("N = 20", "psi = 0.9")
                .replace("detection.p0 = \"~ session\"", "population.augment = 23");
        study(tight, "out", "--replicates", "8", "--scenario", "p0=0.6", "--fit", "=<b>");
        long refused = lines("out/fits.csv").stream()
                .filter(line -> line.contains(",refused,"))
                .count();
        assertThat(refused).isBetween(1L, 7L);
        assertThat(lines("out/fits.csv")).hasSize(9);
        assertThat(text.toString()).contains("and " + refused + " failed");
        assertThat(Files.readString(root.resolve("out/report.html"))).contains("Failed fits");
    }

    @Test
    void aFitSeesOnlyItsSessionsOrTheTrueEffects() throws IOException {
        String toml = STUDY.replace("detection.p0 = \"~ session\"", "only-sessions.traps = [2]")
                        .replace("sigma = 0.7", "sigma = 0.7, 'p0.re.sd' = 2")
                + "[fits.oracle]\ntrue-effects.w = 'p0'\ndetection.p0 = '~ offset(w)'\n[simulate]\ndetection.p0 = '~ re(detector)'";
        assertThat(study(toml, "out", "--replicates", "1", "--scenario", "p0=0.3"))
                .as(text.toString())
                .isZero();
        List<String> header = List.of(lines("out/fits.csv").get(0).split(","));
        BiFunction<Integer, String, String> cell = (row, name) -> cell(row, header.indexOf(name));
        assertThat(Double.parseDouble(cell.apply(2, "detections")))
                .isPositive()
                .isLessThan(Double.parseDouble(cell.apply(1, "detections")));
        assertThat(cell.apply(2, "delta_waic")).as("its data are other data").isEqualTo("NA");
        assertThat(Double.parseDouble(cell.apply(3, "surface_sse")))
                .isLessThan(Double.parseDouble(cell.apply(1, "surface_sse")) / 3);
    }

    @Test
    void theExamplesAreValid() throws IOException {
        try (Stream<Path> files = Stream.concat(
                Files.walk(Path.of("../examples/studies")), Files.list(Path.of("../examples/calibration")))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".toml")).toList();
            assertThat(examples).hasSizeGreaterThan(10);
            for (Path file : examples) {
                String command = file.getParent().endsWith("calibration") ? "calibrate" : "study";
                int code = Main.run(
                        new PrintWriter(text),
                        new PrintWriter(text),
                        command,
                        file.toString(),
                        "--status",
                        "--out",
                        root.toString());
                assertThat(code).as(file + ": " + text).isZero();
            }
        }
    }

    private String cell(int row, int column) {
        try {
            return lines("out/fits.csv").get(row).split(",", -1)[column];
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
