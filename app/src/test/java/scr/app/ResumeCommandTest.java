package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static scr.app.FitCommandTest.assertRefused;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeCommandTest {
    private Workbench bench;
    private Path draws;

    @BeforeEach
    void fit(@TempDir Path root) throws IOException {
        bench = new Workbench(root);
        bench.fitBriefly(bench.run);
        draws = bench.run.resolve("draws.csv");
    }

    @Test
    void aLengthenedRunEqualsOneOfThatLength() {
        for (int length : new int[] {31, 77, 300}) {
            scr("resume", bench.run, "--draws", length);
        }
        Path whole = bench.root.resolve("whole");
        scr("fit", bench.model, "--out", whole, "--seed", 1, "--chains", 2, "--warmup", 40, "--draws", 300);
        for (String file : List.of("draws.csv", "summary.csv", "surfaces/density.csv")) {
            assertThat(bench.run.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
        }
        assertRefused(scr("resume", bench.run, "--draws", 100), "new total");
    }

    @Test
    void aFinishedRunStaysAsItIs() throws IOException {
        String before = Files.readString(draws);
        assertThat(scr("resume", bench.run).err()).contains("already finished");
        assertThat(draws).hasContent(before);
    }

    @Test
    void minEssLengthensAFixedRunUntilItConverges() {
        assertThat(scr("resume", bench.run, "--min-ess", 100).code()).isZero();
    }

    @Test
    void aMovedFolderStandsAlone() throws IOException {
        Files.move(bench.model.getParent(), bench.root.resolve("gone"));
        Path moved = Files.move(bench.run, bench.root.resolve("moved"));
        scr("resume", moved, "--draws", 50);
        assertThat(moved.resolve("draws.csv")).content().hasLineCount(101);
    }

    @Test
    void aTruncatedCheckpointFallsBackToTheOneBefore() throws IOException {
        scr("resume", bench.run, "--draws", 90);
        String before = Files.readString(draws);
        Path checkpoint = bench.run.resolve("state/checkpoint.bin");
        Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 1000));
        Files.delete(draws);
        assertThat(scr("resume", bench.run).err())
                .contains("the checkpoint before")
                .doesNotContain("the start");
        assertThat(draws).hasContent(before);
    }

    @Test
    void changedDataAreRefused() throws IOException {
        bench.edit(bench.model.resolveSibling("detectors.csv"), "T0,0,0", "T0,1,0");
        assertRefused(scr("resume", bench.run), "detectors.csv: This data file has changed");
    }

    @Test
    void aChangedModelIsRefused() throws IOException {
        bench.edit(bench.model, "augment = 120", "augment = 121");
        assertRefused(scr("resume", bench.run), "The model has changed");
    }

    @Test
    void aChangedCopyIsRefused() throws IOException {
        bench.edit(bench.run.resolve("inputs/detectors.csv"), "T0,0,0", "T0,1,0");
        assertRefused(scr("resume", bench.run), "copy of 'detectors.csv'");
    }

    @Test
    void aChangedOutsidePluginIsRefusedAndAChangedBundledOneIsNot() throws IOException {
        Path manifest = bench.run.resolve("run.json");
        String text = Files.readString(manifest).replaceFirst("\"version\" : \"[^\"]*\"", "\"version\" : \"0.0.1\"");
        Files.writeString(manifest, text.replaceFirst("\"bundled\" : true", "\"bundled\" : false"));
        assertRefused(scr("resume", bench.run), "is not loaded");
        Files.writeString(manifest, text);
        scr("resume", bench.run, "--draws", 50);
        assertThat(draws).content().hasLineCount(101);
    }

    @Test
    void whatIsNoReadableRunIsRefused() throws IOException {
        assertRefused(scr("resume", bench.root.resolve("absent")), "no such folder");
        assertThat(bench.root.resolve("absent")).doesNotExist();
        assertRefused(scr("resume", bench.root), "no run.json");
        bench.edit(bench.run.resolve("run.json"), "\"format_version\" : 1", "\"format_version\" : 2");
        assertRefused(scr("resume", bench.run), "Upgrade");
        Files.writeString(bench.run.resolve("run.json"), "{\"format\": [");
        assertRefused(scr("resume", bench.run), "damaged");
    }
}
