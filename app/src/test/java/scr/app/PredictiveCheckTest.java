package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.result.Band;
import scr.api.result.PredictiveCheck;
import scr.api.result.Result;
import scr.core.Scr;

class PredictiveCheckTest {
    private static final String MODEL = """
            [habitat]
            bounds = [-3, -3, 18, 18]

            [population]
            type = "closed"
            augment = 300

            [detection]
            type = "half-normal"
            p0 = "~ 0 + state"

            [survey.grid]
            type = "proximity"
            detectors = "detectors.csv"
            captures = "captures.csv"
            occasions = 4

            [truth]
            N = 130
            "p0[on]" = 0.3
            "p0[off]" = 1e-9
            sigma = 1.2
            """;

    @TempDir
    Path root;

    /** Half of the detectors, in patches of four, never worked. */
    @Test
    void flagsAPlainModelOfAHalfInactiveGridAndPassesTheTrueOne() throws IOException {
        List<String> patches = new ArrayList<>(Collections.nCopies(32, "on"));
        patches.addAll(Collections.nCopies(32, "off"));
        Collections.shuffle(patches, new Random(1));
        StringBuilder detectors = new StringBuilder("detector,x,y,state\n");
        for (int k = 0; k < 256; k++) {
            detectors.append("d" + k + "," + k % 16 + "," + k / 16 + "," + patches.get(k / 32 * 8 + k % 16 / 2) + "\n");
        }
        Files.writeString(root.resolve("detectors.csv"), detectors);
        Workbench.Outcome simulated = scr(
                "simulate",
                Files.writeString(root.resolve("design.toml"), MODEL),
                "--out",
                root.resolve("data"),
                "--seed",
                1);
        assertThat(simulated.code()).as(simulated.err()).isZero();
        String written = Files.readString(root.resolve("data/model.toml"));
        String model = written.substring(0, written.lastIndexOf("[truth]"));

        Result right = fit("right", model);
        assertThat(right.checks())
                .extracting(PredictiveCheck::unit)
                .containsExactly("animal", "detector", "session", "occasion");
        assertThat(right.checks().stream().flatMap(check -> check.statistics().stream()))
                .noneMatch(PredictiveCheck.Statistic::isFlagged);

        Result plain = fit("plain", model.replace("~ 0 + state", "~ 1"));
        assertThat(plain.checks().get(1).statistics()).allMatch(PredictiveCheck.Statistic::isFlagged);
        assertThat(Files.readString(root.resolve("plain/report.html"))).contains("grid by detector");
        assertThat(Files.readString(root.resolve("right/report.html"))).doesNotContain("grid by detector");

        Band atCentre = plain.curves().get(0).points().get(0);
        assertThat(atCentre.centre()).isCloseTo(plain.estimate("p0").mean(), within(0.005));
    }

    private Result fit(String name, String model) throws IOException {
        Path file = Files.writeString(root.resolve("data/" + name + ".toml"), model);
        Path folder = root.resolve(name);
        scr("fit", file, "--out", folder, "--seed", 1, "--chains", 1, "--warmup", 150, "--draws", 150, "--thin", 1);
        return Scr.create().open(folder);
    }
}
