package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tools' files, from {@code scr import} to what {@code scr check} counts. */
class ImportCommandTest {
    private static final String DEPLOYMENTS = """
            deploymentID,locationID,latitude,longitude,deploymentStart,deploymentEnd
            l,P,46,8,2024-06-01T00:00:00Z,2024-06-08T00:00:00Z
            r,P,46.00004,8,2024-06-01T00:00:00Z,2024-06-08T00:00:00Z
            q,Q,46.01,8,2024-06-01T00:00:00Z,2024-06-08T00:00:00Z
            """;
    private static final String OBSERVATIONS = """
            deploymentID,eventID,eventStart,individualID
            l,e,2024-06-02T01:00:00Z,a
            r,e,2024-06-02T01:03:00Z,a
            q,f,2024-06-03T01:00:00Z,a
            """;

    @TempDir
    Path folder;

    private String notes = "";

    /** Imports files that are given as their text, with bars for line ends, and returns the counts. */
    private List<String> imported(String... words) throws IOException {
        List<Object> command = new ArrayList<>(List.of("import"));
        for (String word : words) {
            command.add(
                    word.contains("|")
                            ? Files.writeString(folder.resolve(command.size() + ".csv"), word.replace('|', '\n'))
                            : word);
        }
        command.addAll(List.of("--out", folder.resolve("out"), "--force"));
        Workbench.Outcome outcome = Workbench.scr(command.toArray());
        assertThat(outcome.code()).as(outcome.err()).isZero();
        notes = outcome.err();
        return TinyStudy.counts(Workbench.scr("check", folder.resolve("out/model.toml")));
    }

    private List<String> lines(String table) throws IOException {
        return Files.readAllLines(folder.resolve("out/" + table + ".csv"));
    }

    @Test
    void secrTakesNamesFromCommentsAndHeaders() throws IOException {
        assertThat(imported(
                        "secr",
                        "--captures",
                        "# Session ID Occasion Detector Age|1 a 1 A young|1 a 2 B young",
                        "--traps",
                        "Trap ,East ,North ,1,2,,Bait|A,0,0,1,0,/,fish|B,50,0,1,1,/,egg"))
                .containsExactly("1 1 2 2 3");
        assertThat(lines("detectors").get(0)).endsWith("Bait");
        assertThat(lines("individuals").get(0)).endsWith("Age");
    }

    @Test
    void roundedCoordinatesAreOneDetectorAndADummyAnimalIsNone() throws IOException {
        assertThat(imported(
                        "secr",
                        "--captures",
                        "1 a 1 A|1 a 1 B|2 0 1 A",
                        "--noncapt",
                        "0",
                        "--traps",
                        "A 0.12341 0|B 500.55 0",
                        "--traps",
                        "A 0.123 0|B 501 0"))
                .containsExactly("1 1 2 2 2", "2 0 0 2 2");
        assertThat(lines("detectors")).hasSize(3);
    }

    @Test
    void effortComesFromAMatrixAndCapturesWithoutItAreSkipped() throws IOException {
        assertThat(imported(
                        "secr",
                        "--captures",
                        "1 a 1 A|1 a 2 B|1 b 3 A",
                        "--traps",
                        "A 0 0|B 50 0",
                        "--effort",
                        "1 1 0|0 2.5 1",
                        "--skip-inactive"))
                .containsExactly("1 1 2 2 5.5");
        assertThat(notes).contains("at line 3");
    }

    @Test
    void singleCatchTrapsBecomeMultiCatchWithANote() throws IOException {
        imported(
                "secr",
                "--captures",
                "1 a 1 A|1 b 1 B|1 a 2 C",
                "--traps",
                "A 0 0|B 10 0|C 20 0|D 30 0",
                "--detector",
                "single");
        assertThat(notes).contains("50% of the traps were full");
        assertThat(Files.readString(folder.resolve("out/model.toml"))).contains("type = \"multi-catch\"");
    }

    @Test
    void aCovariateMayChangeBetweenClosedSessions() throws IOException {
        imported("secr", "--captures", "1 a 1 A young|2 a 1 B adult", "--traps", "A 0 0|B 10 0", "--covariates", "age");
        assertThat(lines("individuals")).containsExactly("individual,session,age", "a,1,young", "a,2,adult");
    }

    @Test
    void oscrGoesByPositionOrByAMapping() throws IOException {
        String traps = "name,code,X,Y,occ,occ,NA,NA|A,7,0,0,1,0,/,3.5|B,8,50,0,1,1,/,4";
        assertThat(imported("oscr", "--edf", "Runde,Tier,Termin,Falle|1,a,1,A|1,a,2,B", "--tdf", traps))
                .containsExactly("1 1 2 2 3");
        assertThat(lines("detectors").get(1)).endsWith("3.5");
        assertThat(imported(
                        "oscr",
                        "--edf",
                        "Falle,Tier,SO|A,a,1|B,a,2",
                        "--tdf",
                        traps,
                        "--columns",
                        "detector=Falle,individual=Tier"))
                .containsExactly("1 1 2 2 3");
    }

    @Test
    void spacecapHasThreeFiles() throws IOException {
        assertThat(imported(
                        "spacecap",
                        "--captures",
                        "LOC_ID,ANIMAL_ID,SO|1,5,1|2,5,2",
                        "--traps",
                        "LOC_ID,X_COORD,Y_COORD,1,2|1,0,0,1,1|2,900,0,0,1",
                        "--centres",
                        "X_COORD,Y_COORD,HABITAT|0,0,1|1000,0,1|0,1000,0|1000,1000,1"))
                .containsExactly("1 1 2 2 3");
        assertThat(lines("habitat")).hasSize(4);
    }

    @Test
    void camtrapRTakesSpreadsheetDatesOrDailyEffort() throws IOException {
        String records = "Station,Individual,DateTimeOriginal|P,a,2022-07-02 10:00|Q,a,2022-07-03 10:00";
        assertThat(imported(
                        "camtrapr",
                        "--records",
                        records,
                        "--stations",
                        "Station,x,y,Setup_date,Retrieval_date|P,0,0,1-Jul-22,44747|Q,900,0,1-Jul-22,5 July 2022",
                        "--occasion-days",
                        "1"))
                .containsExactly("1 1 2 2 8");
        assertThat(imported(
                        "camtrapr",
                        "--records",
                        records,
                        "--stations",
                        "Station,x,y|P,0,0|Q,900,0",
                        "--occasion-days",
                        "1",
                        "--effort",
                        ",2022-07-02,2022-07-03|P,1,0.5|Q,NA,1"))
                .containsExactly("1 1 2 2 2.5");
    }

    @Test
    void aZippedPackageWithGzippedTablesHasOneDetectorAndOnePassForPairedCameras() throws IOException {
        Path archive = folder.resolve("package.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("survey/deployments.csv"));
            zip.write(DEPLOYMENTS.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("survey/observations.csv.gz"));
            GZIPOutputStream gzip = new GZIPOutputStream(zip);
            gzip.write(OBSERVATIONS.getBytes(StandardCharsets.UTF_8));
            gzip.finish();
        }
        assertThat(imported("camtrap-dp", "--package", archive.toString(), "--detector", "count"))
                .containsExactly("1 1 2 2 2");
    }
}
