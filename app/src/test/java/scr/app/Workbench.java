package scr.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** A small simulated study in a folder, and the command line to work on it. */
final class Workbench {
    static final String MODEL = """
            [habitat]
            units = "m"
            buffer = 300

            [population]
            type = "closed"
            augment = 120

            [detection]
            type = "half-normal"

            [survey.traps]
            type = "proximity"
            detectors = "detectors.csv"
            captures = "captures.csv"
            occasions = 5

            [truth]
            N = 40
            p0 = 0.3
            sigma = 70
            """;

    final Path root;
    final Path model;
    final Path run;

    record Outcome(int code, String out, String err) {}

    /** Simulates the study. Two detectors have names that a spreadsheet or a browser would act on. */
    Workbench(Path root) throws IOException {
        this.root = root;
        StringBuilder detectors = new StringBuilder("detector,x,y\n");
        for (int k = 0; k < 36; k++) {
            String name = k == 14 ? "=1+1" : k == 15 ? "</script><b>" : "T" + k;
            detectors.append(name + "," + 100 * (k % 6) + "," + 100 * (k / 6) + "\n");
        }
        Files.writeString(root.resolve("detectors.csv"), detectors);
        Path design = Files.writeString(root.resolve("design.toml"), MODEL);
        Outcome simulated = scr("simulate", design, "--out", root.resolve("study data"), "--seed", 1);
        if (simulated.code() != 0) {
            throw new AssertionError(simulated.err());
        }
        model = root.resolve("study data/model.toml");
        run = root.resolve("my run");
    }

    static Outcome scr(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Fits briefly into a folder. */
    Outcome fitBriefly(Path folder, Object... more) {
        Stream<Object> fixed =
                Stream.of("fit", model, "--out", folder, "--seed", 1, "--chains", 2, "--warmup", 40, "--draws", 30);
        return scr(Stream.concat(fixed, Arrays.stream(more)).toArray());
    }

    void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        if (!text.contains(from)) {
            throw new AssertionError(from + " is not in " + text);
        }
        Files.writeString(file, text.replace(from, to));
    }
}
