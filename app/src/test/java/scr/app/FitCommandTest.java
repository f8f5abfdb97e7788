package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.app.Workbench.Outcome;

class FitCommandTest {
    private Workbench bench;

    @BeforeEach
    void simulate(@TempDir Path root) throws IOException {
        bench = new Workbench(root);
    }

    @Test
    void fitsSimulatedDataUntilConverged() throws IOException {
        Outcome fit = scr("fit", bench.model, "--out", bench.run, "--seed", 1, "--chains", 2);
        assertThat(fit.code()).as(fit.err()).isZero();
        assertThat(fit.out())
                .containsPattern("\nN +\\d")
                .containsPattern("\nD +\\d")
                .contains("Converged");
        assertThat(fit.err()).doesNotContain("warning", "\r");

        List<String> summary = Files.readAllLines(bench.run.resolve("summary.csv"));
        assertThat(summary.get(0)).isEqualTo("parameter,mean,sd,q2.5,q50,q97.5,rhat,ess_bulk,ess_tail,mcse");
        for (Map.Entry<String, Double> truth :
                Map.of("N", 40.0, "sigma", 70.0, "p0", 0.3).entrySet()) {
            double[] row = numbers(summary, truth.getKey());
            assertThat(row[0]).isCloseTo(truth.getValue(), within(3 * row[1]));
            assertThat(row[5]).isLessThan(1.01);
            assertThat(Math.min(row[6], row[7])).isGreaterThanOrEqualTo(400);
        }
        List<String> draws = Files.readAllLines(bench.run.resolve("draws.csv"));
        assertThat(draws.get(0)).startsWith(".chain,.iteration,.draw,");
        assertThat(draws.get(draws.size() - 1)).startsWith("2," + draws.size() / 2 + "," + (draws.size() - 1) + ",");
        int column = List.of(draws.get(0).split(",")).indexOf("sigma");
        double mean = draws.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(numbers(summary, "sigma")[0], within(1e-6));
        assertThat(bench.run.resolve("run.json"))
                .content()
                .contains("\"format_version\" : 1", "\"sha256\"", "\"half-normal\"", "\"seed\" : 1");
        assertThat(bench.run.resolve("surfaces/density.csv")).content().startsWith("session,x,y,mean,sd,q2.5,q97.5\n");
    }

    private static double[] numbers(List<String> summary, String name) {
        String line = summary.stream()
                .filter(each -> each.startsWith(name + ","))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(line.split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aShortRunWarnsButWritesItsResults() {
        Outcome fit = bench.fitBriefly(bench.run);
        assertThat(fit.code()).isEqualTo(Exit.NOT_CONVERGED);
        assertThat(fit.err()).contains("warning: The chains have not converged", "scr resume");
        assertThat(bench.run.resolve("draws.csv")).content().hasLineCount(61);
    }

    @Test
    void threadsChangeNoDraw() {
        bench.fitBriefly(bench.run, "--threads", 1);
        bench.fitBriefly(bench.root.resolve("other"), "--threads", 2);
        assertThat(bench.root.resolve("other/draws.csv")).hasSameBinaryContentAs(bench.run.resolve("draws.csv"));
    }

    @Test
    void optionsTakePrecedenceOverTheSamplingTable() throws IOException {
        Files.writeString(
                bench.model,
                "\n[sampling]\nchains = 3\nwarmup = 8\ndraws = 9\nmax-time = \"5m\"\n",
                StandardOpenOption.APPEND);
        scr("fit", bench.model, "--out", bench.run, "--draws", 5);
        assertThat(bench.run.resolve("draws.csv")).content().hasLineCount(16);
        bench.edit(bench.model, "chains = 3", "chians = 3");
        assertRefused(scr("check", bench.model), "Did you mean 'chains'?");
    }

    @Test
    void anAutomaticMGrowsUntilItIsLargeEnough() throws IOException {
        bench.edit(bench.model, "augment = 120", "");
        bench.edit(bench.model, "buffer = 300", "buffer = 1200");
        Outcome fit = scr(
                "fit", bench.model, "--out", bench.run, "--seed", 1, "--chains", 1, "--warmup", 200, "--draws", 100);
        assertThat(fit.err()).contains("Starting again with").doesNotContain("M is too small");
        scr("resume", bench.run, "--draws", 150);
        assertThat(bench.run.resolve("draws.csv")).content().hasLineCount(151);
    }

    @Test
    void aRunIsReplacedOnlyWhenAskedAndNothingElseIsTouched() throws IOException {
        bench.fitBriefly(bench.run);
        Path notes = Files.writeString(bench.run.resolve("notes.txt"), "mine");
        String draws = Files.readString(bench.run.resolve("draws.csv"));
        assertRefused(bench.fitBriefly(bench.run, "--thin", 2), "already holds a run");
        assertRefused(
                scr("fit", bench.run.resolve("inputs/model.toml"), "--out", bench.run, "--force"), "would delete");
        assertThat(bench.run.resolve("draws.csv")).hasContent(draws);
        assertThat(bench.fitBriefly(bench.run, "--thin", 2, "--force").code()).isEqualTo(Exit.NOT_CONVERGED);
        assertThat(bench.run.resolve("draws.csv")).content().isNotEqualTo(draws);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void aFolderThatIsNoRunsIsNeverOverwritten() throws IOException {
        Path own = Files.writeString(Files.createDirectories(bench.run).resolve("summary.csv"), "mine");
        assertRefused(bench.fitBriefly(bench.run, "--force"), "summary.csv");
        assertRefused(bench.fitBriefly(own), "cannot be written");
        assertRefused(bench.fitBriefly(own.resolve("below")), "cannot be written");
        assertThat(own).hasContent("mine");
    }

    @Test
    void aLockedFolderIsRefused() throws IOException {
        bench.fitBriefly(bench.run);
        try (FileChannel channel = FileChannel.open(bench.run.resolve(".lock"), StandardOpenOption.WRITE)) {
            channel.lock();
            assertRefused(scr("resume", bench.run), "Another scr is writing");
            assertRefused(bench.fitBriefly(bench.run, "--force"), "Another scr is writing");
        }
        assertThat(bench.run.resolve("draws.csv")).exists();
    }

    @Test
    void badInputLeavesNoFolder() throws IOException {
        assertRefused(scr("fit", bench.model, "--out", bench.run, "--chains", 0), "--chains");
        assertRefused(scr("fit", bench.model, "--out", bench.run, "--max-time", "soon"), "15m");
        assertRefused(scr("fit", bench.model, "--min-es", 5), "--min-ess");
        assertRefused(scr("fit", bench.root.resolve("absent.toml"), "--out", bench.run), "no such file");
        bench.edit(bench.model, "half-normal", "half-norml");
        assertRefused(bench.fitBriefly(bench.run), "Did you mean 'half-normal'?");
        assertThat(bench.run).doesNotExist();
    }

    @Test
    void checkDescribesDataModelAndPriors() {
        Outcome check = scr("check", bench.model);
        assertThat(check.code()).isZero();
        assertThat(check.out()).containsSubsequence("Data", "36", "Model", "closed", "Priors", "sigma");
    }

    @Test
    void simulateIsSeededAndOverwritesNothingUnasked() throws IOException {
        Path design = bench.root.resolve("design.toml");
        Path captures = bench.model.resolveSibling("traps-captures.csv");
        String first = Files.readString(captures);
        assertThat(first).contains("'=1+1");
        assertThat(bench.model.resolveSibling("truth.csv")).content().contains("\nN,40\n", "\nsigma,70\n");
        assertThat(bench.model.resolveSibling("truth-lives.csv")).content().hasLineCount(41);
        assertRefused(scr("simulate", design, "--out", bench.model.getParent(), "--seed", 2), "--force");
        assertRefused(scr("simulate", design, "--out", bench.root, "--force"), "would overwrite it");
        scr("simulate", design, "--out", bench.model.getParent(), "--seed", 2, "--force");
        assertThat(captures).content().isNotEqualTo(first);
        scr("simulate", design, "--out", bench.model.getParent(), "--seed", 1, "--force");
        assertThat(captures).hasContent(first);
        bench.edit(design, "sigma = 70", "");
        assertRefused(scr("simulate", design, "--out", bench.run), "no value for sigma");
    }

    @Test
    void aSimulatedFolderHoldsItsDesignWhereverThatWas() throws IOException {
        Path design = Files.createDirectories(bench.root.resolve("models")).resolve("m.toml");
        Files.writeString(design, Workbench.MODEL.replace("detectors.csv", "../detectors.csv"));
        Path folder = bench.root.resolve("a/b");
        scr("simulate", design, "--out", folder, "--seed", 1);
        Files.delete(bench.root.resolve("detectors.csv"));
        assertThat(scr("check", folder.resolve("model.toml")).code()).isZero();
    }

    static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.err()).contains(reason).doesNotContain("\tat ");
        assertThat(outcome.code()).isEqualTo(Exit.BAD_INPUT);
    }
}
