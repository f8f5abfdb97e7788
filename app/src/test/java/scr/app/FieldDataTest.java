package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the files that users hold to a checked model and its draws. */
class FieldDataTest {
    private static final String DETECTORS = IntStream.range(0, 40)
            .mapToObj(i -> "T" + i + "," + i / 2 * 100 + "," + i % 2 * 100 + "\n")
            .collect(Collectors.joining("", "detector,x,y\n", ""));
    private static final String CAPTURES = IntStream.range(0, 8)
            .mapToObj(i -> "a" + i + ",T" + 4 * i + ",1\na" + i + ",T" + (4 * i + 1) + ",2\n")
            .collect(Collectors.joining("", "individual,detector,occasion\n", ""));

    private String out;
    private String err;

    @TempDir
    Path folder;

    @Test
    void checkReportsEveryFaultAtOnce() throws IOException {
        write("d.csv", "detector,x,y,cover\nA1,0,0,1\nA2,100,0,2\nA3,0,100,high\nA4,100,1OO,2\nA2,5,5,3\n");
        write("c.csv", "individual,detector,occasion\na,A1,1\na,A1,1\nb,a3,1\nb,A1,2\n");
        write("e.csv", "detector,occasion,effort\nA1,1,1\nA1,2,0\nA2,1,1\nA3,1,1\nA9,1,1\n");
        write("m.toml", """
                [habitat]
                bounds = [5000, 5000, 6000, 6000]
                [detection]
                p0 = "~ cover + elev"
                [survey.s]
                type = "proximity"
                detectors = "d.csv"
                captures = "c.csv"
                effort = "e.csv"
                """);
        assertThat(scr("check", "@m.toml")).isEqualTo(2);
        assertThat(err)
                .contains(
                        "m.toml:2: The habitat does not hold the detectors",
                        "m.toml:4: There is no covariate 'elev'",
                        "d.csv:4: The value 'high'",
                        "d.csv:5: The value '1OO'",
                        "d.csv:6: Detector 'A2' is also at d.csv:3",
                        "e.csv:6: Detector 'A9'",
                        "c.csv:3: Individual 'a'",
                        "c.csv:4: Detector 'a3' is not in d.csv. Did you mean 'A3'?",
                        "c.csv:5: Detector 'A1' has no effort");
    }

    @Test
    void initWritesAModelThatCheckSummarises() throws IOException {
        write(
                "Traps.txt",
                DETECTORS.replace("detector,x,y", "Station,Easting,Northing").replace(',', ';'));
        write(
                "photos.csv",
                CAPTURES.replace("occasion", "occasion,session").replaceAll("(?<=,[12])\n", ",2023\n")
                        + "a0,T0,1,2024\na0,T0,2,2024\nb,T9,1,2024\n");
        write("days.csv", "session,effort\n2023,1\n2024,0.5\n");
        write("notes.csv", "who,what\nme,rain\n");
        assertThat(scr("init", "@")).isZero();
        assertThat(err).contains("Traps.txt is taken as the detectors", "notes.csv is not used");
        assertThat(scr("check", "@model.toml")).isZero();
        assertThat(out.replaceAll(" +", " ")).contains("2023 8 8 16 8 8 40 80", "2024 2 1 3 1 0 40 40");
        assertThat(err).isEmpty();

        write("model.toml", "# mine");
        assertThat(scr("init", "@")).isEqualTo(2);
        assertThat(folder.resolve("model.toml")).hasContent("# mine");
    }

    @Test
    void aStarterTakesItsPopulationAndSeesSitesThatLieApart() throws IOException {
        write("detectors.csv", "detector,x,y\na,0,0\nb,100,0\nc,90000,0\nd,90100,0\n");
        write("captures.csv", "individual,detector,session\ni,a,s1\ni,b,s1\nj,c,s2\n");
        write("effort.csv", "detector,session,effort\na,s1,1\nb,s1,1\nc,s2,1\nd,s2,1\n");
        assertThat(scr("init", "@", "--population", "closed-poison")).isEqualTo(2);
        assertThat(err).contains("Did you mean 'closed-poisson'?");
        assertThat(scr("init", "@", "--population", "closed-poisson")).isZero();
        assertThat(scr("check", "@model.toml")).as(err).isZero();
        assertThat(out).contains("each of which has its own", "Poisson process");
        write(
                "model.toml",
                Files.readString(folder.resolve("model.toml"))
                        .replace("type = \"closed-poisson", "type = \"open-poisson"));
        assertThat(scr("check", "@model.toml")).isEqualTo(2);
        assertThat(err).contains("remove 'by-session'");
    }

    @Test
    void aStrayWordDoesNotBecomeASession() throws IOException {
        write("detectors.csv", DETECTORS);
        write("captures.csv", "individual,detector,session\na,T1,1\na,T2,2\nb,T1,2?\n");
        scr("init", "@");
        assertThat(scr("check", "@model.toml")).isEqualTo(2);
        assertThat(err).contains("captures.csv:4: The value '2?'");
    }

    @Test
    void formulasFindCovariatesInAnyLetterCase() throws IOException {
        write("detectors.csv", DETECTORS);
        write("captures.csv", CAPTURES);
        write("cells.csv", "X,Y,FOREST\n0,0,1\n2000,0,2\n0,2000,4\n");
        scr("init", "@");
        String model = Files.readString(folder.resolve("model.toml"));
        write("model.toml", model.replace("# density = \"~ FOREST", "density = \"~ forest"));
        assertThat(scr("check", "@model.toml")).as(err).isZero();
        assertThat(out).contains("density.forest");
    }

    @Test
    void checkWarnsOfLabelsThatLookAlike() throws IOException {
        write("detectors.csv", DETECTORS);
        write("captures.csv", CAPTURES + "A1,T9,1\n");
        write("animals.csv", "Animal,SEX\na1,male\na2,Male.\na3,female\n");
        scr("init", "@");
        String model = Files.readString(folder.resolve("model.toml"));
        write("model.toml", model.replace("# sigma = \"~ SEX", "sigma = \"~ sex"));
        assertThat(scr("check", "@model.toml")).as(err).isZero();
        assertThat(err).contains("'A1' and 'a1'", "'male' and 'Male.'");
    }

    @Test
    void checkWarnsOfALongMove() throws IOException {
        write("detectors.csv", DETECTORS);
        write("captures.csv", CAPTURES + "a0,T39,2\n");
        scr("init", "@");
        assertThat(scr("check", "@model.toml")).isZero();
        assertThat(err).contains("1 animal moved implausibly far", "'a0' 1900 from T39 (line 18)");
    }

    @Test
    void theOrderOfRowsAndTheSourceDoNotChangeTheDraws() throws IOException {
        write("detectors.csv", DETECTORS);
        write("captures.csv", CAPTURES);
        scr("init", "@");
        write("model.toml", Files.readString(folder.resolve("model.toml")).replace("# units", "units"));
        String tidy = draws("model.toml");

        write("detectors.csv", shuffled(DETECTORS));
        write("captures.csv", shuffled(CAPTURES));
        assertThat(draws("model.toml")).isEqualTo(tidy);

        write("traps.txt", "#" + DETECTORS.replace(',', ' '));
        write("capt.txt", "#" + CAPTURES.replaceAll("(\\w+),(\\w+),(\\w+)", "s $1 $3 $2"));
        assertThat(scr("import", "secr", "--captures", "@capt.txt", "--traps", "@traps.txt", "--out", "@new"))
                .isZero();
        assertThat(draws("new/model.toml")).isEqualTo(tidy);
    }

    @Test
    void theStoatsGiveTheSameDrawsFromEverySource() throws IOException {
        Path shared = Stream.of("..", "../..")
                .map(up -> Path.of(up, "shared").toAbsolutePath())
                .filter(Files::exists)
                .findFirst()
                .orElse(folder);
        assumeTrue(Files.exists(shared.resolve("formats/secr")), "Skipped: the stoat data are not at hand");
        String secr = shared.resolve("formats/secr/stoat").toString();
        scr("import", "secr", "--captures", secr + "capt.txt", "--traps", secr + "trap.txt", "--out", "@text");
        scr("import", "secr", "--captures", secr + ".xlsx", "--out", "@book");
        Path model = shared.resolve("cases/stoat/null.toml");
        String tidy = draws(model.toString());
        for (String source : List.of("text", "book")) {
            write(source + "/null.toml", Files.readString(model));
            assertThat(draws(source + "/null.toml")).isEqualTo(tidy);
        }
    }

    @Test
    void importNeverReplacesItsInput() throws IOException {
        write("detectors.csv", "K1,0,0\n");
        write("c.txt", "s a 1 K1\n");
        assertThat(scr("import", "secr", "--captures", "@c.txt", "--traps", "@detectors.csv", "--out", "@", "--force"))
                .isEqualTo(2);
        assertThat(folder.resolve("detectors.csv")).hasContent("K1,0,0");
        assertThat(folder.resolve("captures.csv")).doesNotExist();
        assertThat(scr("import", "secr", "--capture", "c.txt")).isEqualTo(2);
        assertThat(err).contains("--captures");
    }

    private String draws(String model) throws IOException {
        Path run = Files.createTempDirectory(folder, "run");
        scr(
                "fit",
                "@" + model,
                "--out",
                run.toString(),
                "--seed",
                "4",
                "--chains",
                "1",
                "--warmup",
                "20",
                "--draws",
                "20");
        assertThat(run.resolve("draws.csv")).as(err).exists();
        return Files.readString(run.resolve("draws.csv"));
    }

    private static String shuffled(String table) {
        List<String> lines = new ArrayList<>(table.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(2));
        return String.join("\n", lines);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** Runs a command, in which a path after @ is within the folder. */
    private int scr(String... words) {
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter();
        String[] args = Stream.of(words)
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int code = Main.run(new PrintWriter(results), new PrintWriter(messages), args);
        out = results.toString();
        err = messages.toString();
        return code;
    }
}
