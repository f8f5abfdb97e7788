package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.data.Location;
import scr.api.data.Raster;
import scr.app.Workbench.Outcome;
import scr.core.plugins.Registry;

/** What becomes of a run's folder when it is shared with the user's files, damaged, or written twice at once. */
class RunFolderTest {
    private Workbench bench;

    @BeforeEach
    void fit(@TempDir Path root) throws IOException {
        bench = new Workbench(root);
        bench.fitBriefly(bench.run);
    }

    @Test
    void onlyWhatScrWroteIsDeleted() throws IOException {
        List<String> own = List.of("animals.csv", "inputs/notes.txt", "surfaces/roads.tif", "state/notes.txt");
        for (String name : own) {
            Files.writeString(bench.run.resolve(name), "mine");
        }
        assertThat(scr("report", bench.run).code()).isZero();
        assertThat(scr("report", bench.run, "--animals").err()).contains("not one that scr wrote");
        assertThat(bench.fitBriefly(bench.run, "--force").err()).doesNotContain("error");
        own.forEach(name -> assertThat(bench.run.resolve(name)).hasContent("mine"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"draws", "states"})
    void damageIsRefusedAndResumingMendsIt(String kind) throws IOException {
        String summary = Files.readString(bench.run.resolve("summary.csv"));
        Path file;
        try (Stream<Path> files = Files.list(bench.run.resolve("state"))) {
            file = files.filter(each -> each.getFileName().toString().contains(kind))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 3] ^= 1;
        Files.write(file, bytes);
        Outcome report = scr("report", bench.run);
        assertThat(report.code()).isEqualTo(2);
        assertThat(report.err()).contains(file.getFileName().toString(), "damaged", "scr resume");
        assertThat(scr("resume", bench.run).err()).contains("damaged");
        assertThat(bench.run.resolve("summary.csv")).hasContent(summary);
        assertThat(scr("report", bench.run).code()).isZero();
    }

    @Test
    void aFailedWriteToStandardOutputIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.run(
                        new PrintWriter(full, true, StandardCharsets.UTF_8),
                        new PrintWriter(err),
                        "check",
                        bench.model.toString()))
                .isEqualTo(1);
        assertThat(err.toString()).contains("could not be written to standard output");
    }

    @Test
    void aMapInKilometresIsWrittenInItsSystemsMetres() throws IOException {
        Files.writeString(bench.root.resolve("d.csv"), "detector,x,y\nA,500,6000\nB,501,6000\n");
        Files.writeString(bench.root.resolve("c.csv"), "individual,detector\n1,A\n1,B\n2,A\n");
        Path model = Files.writeString(bench.root.resolve("km.toml"), """
habitat = { crs = "EPSG:32633", units = "km", bounds = [498, 5998, 503, 6002], cell-size = 0.5 }
population.type = "closed-poisson"
survey.s = { type = "proximity", detectors = "d.csv", captures = "c.csv" }
""");
        Path run = bench.root.resolve("km");
        scr("fit", model, "--out", run, "--chains", 1, "--warmup", 20, "--draws", 20, "--seed", 1);
        Raster map = new DataFiles(Registry.bundled().all(Extension.class), run::resolve, Map.of())
                .raster("surfaces/density.tif", Location.of("test"));
        assertThat(map.grid()).isEqualTo(new Raster.Grid(10, 8, 498_000, 5_998_000, 500));
        assertThat(map.referenceSystem()).contains("EPSG:32633");
    }
}
