package scr.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.Table;
import scr.plugin.formats.importer.CamtrapDp;
import scr.plugin.formats.importer.CamtrapR;
import scr.plugin.formats.importer.Oscr;
import scr.plugin.formats.importer.Secr;
import scr.plugin.formats.table.DelimitedText;

class ImportersTest {
    private static final String TRAPS = "# ID x y\nK1 0 0\nK2 100 0\n";
    private static final String STATIONS = """
            Station,utm_y,utm_x,Setup_date,Retrieval_date,Problem1_from,Problem1_to,cover
            R1,4200300,500100,03/02/2024,13/02/2024,,,wood
            R2,4200900,500800,04/02/2024,13/02/2024,08/02/2024,09/02/2024,scrub
            """;
    private static final String RECORDS = """
            Station,Species,Individual,DateTimeOriginal
            R1,lynx,L4,2024-02-03 09:41:07
            R1,lynx,L4,2024-02-07 23:59:59
            R2,lynx,L4,2024-02-13 00:00:00
            R2,lynx,NA,2024-02-11 03:05:50
            R2,fox,,2024-02-11 04:00:00
            """;

    private final List<String> notes = new ArrayList<>();
    private Importer.Result result;

    @TempDir
    Path folder;

    @Test
    void secrUsageCovariatesDeathsAndEmptySessions() throws IOException {
        secr(
                "K1 0 0 011 / scrub 1.2\nK2 100 0 101 /grass 0.4 # moved\n",
                "2023 07 1 K2 F\n2023 07 -3 K1 NA\n2023 7 2 K1 NA\n2024 NONE 3 0\n",
                "covariates=sex",
                "trap-covariates=cover,height");
        assertThat(table("detectors"))
                .containsExactly("detector|x|y|cover|height", "K1|0|0|scrub|1.2", "K2|100|0|grass|0.4");
        assertThat(table("captures"))
                .containsExactly(
                        "individual|detector|session|occasion|died",
                        "07|K2|2023|1|0",
                        "07|K1|2023|3|1",
                        "7|K1|2023|2|0");
        assertThat(table("effort"))
                .hasSize(9)
                .startsWith(
                        "detector|session|occasion|effort", "K1|2023|2|1", "K1|2023|3|1", "K2|2023|1|1", "K2|2023|3|1");
        assertThat(table("sessions")).containsExactly("session|time", "2023|2023", "2024|2024");
        assertThat(table("individuals")).containsExactly("individual|sex", "07|F", "7|NA");
    }

    @Test
    void secrCapturesByPlaceWithRepeats() throws IOException {
        String captures = "north, 12, 1, 100.0, 0\nnorth, 12, 1, 100, 0\nnorth, 12, 1, 0, 0\n";
        secr(TRAPS, captures, "occasions=4");
        assertThat(table("captures")).containsExactly("individual|detector|occasion|count", "12|K2|1|2", "12|K1|1|1");
        assertThat(result.survey()).isEqualTo(Map.of("type", "count", "occasions", 4));
        secr(TRAPS, captures, "detector=multi");
        assertThat(table("captures")).containsExactly("individual|detector|occasion", "12|K2|1");
        assertThat(notes).anyMatch(note -> note.contains("merged with the first: 2, such as c.txt:2"));
    }

    @Test
    void secrEffortIsNotMistakenForBinaryUsage() throws IOException {
        secr("K1 0 0 10 12\nK2 100 0 0.5 0\n", "s a 2 K1\n");
        assertThat(table("effort")).containsExactly("detector|occasion|effort", "K1|1|10", "K1|2|12", "K2|1|0.5");
        assertThatThrownBy(() -> secr("K1 0 0 10 11\n", "s a 2 K1\n"))
                .hasMessageContaining("--usage binary or --usage numbers");
        secr("K1 0 0 10 11\n", "s a 1 K1\n", "usage=binary");
        assertThat(table("effort")).containsExactly("detector|occasion|effort", "K1|1|1", "K1|3|1", "K1|4|1");
        assertThatThrownBy(() -> secr("K1 0 0 wood\n", "s a 1 K1\n"))
                .hasMessageContaining("t.txt:1: 'wood' is not usage");
    }

    @Test
    void secrLayoutsPairWithSessionsInNaturalOrder() throws IOException {
        Samples.write(folder, "u.txt", "K1 0 0\nK2 150 0\n");
        secr(TRAPS, "S10 a 1 K2\nS2 a 1 K2\n", "traps=u.txt");
        assertThat(table("detectors")).containsExactly("detector|x|y", "K1|0|0", "K2|100|0", "K2@S10|150|0");
        assertThat(table("captures")).contains("a|K2|S2|1", "a|K2@S10|S10|1");
        assertThat(table("effort")).contains("K2|S2|1|1").doesNotContain("K2|S10|1|1");
    }

    @Test
    void secrFaultsComeAllAtOnce() {
        assertThatThrownBy(() -> secr("K1 0 0 01\nK2 100 0 11\n", "s a 1 K1\ns a 3 K2\ns b 1 k2\n"))
                .hasMessageContainingAll(
                        "c.txt:1: The detector 'K1' was not in use", "c.txt:2: Occasion 3", "Did you mean 'K2'?");
        assertThatThrownBy(() -> secr(TRAPS, "s a 1 K1\ns NONE 3 0\n")).hasMessageContaining("c.txt:2: NONE");
        assertThatThrownBy(() -> secr(TRAPS, "s a 1.5 K1\ns a 0 K1\n"))
                .hasMessageContainingAll("'1.5'", "c.txt:2: The occasion is 0");
    }

    @Test
    void secrWorkbookAndMask() throws IOException {
        Samples.write(
                folder,
                "b.xlsx",
                Samples.workbook("Title\nSession|ID|Occasion|Detector|sex\ns|01|2|K2|F", "y|x|ID\n0|5|K2"));
        Samples.write(folder, "m.csv", "x,y,HABITAT,elev\n0,0,1,312\n250,0,0,298\n");
        run(new Secr(), "captures=b.xlsx", "mask=m.csv");
        assertThat(table("detectors")).containsExactly("detector|x|y", "K2|5|0");
        assertThat(table("individuals")).containsExactly("individual|sex", "01|F");
        assertThat(table("habitat")).containsExactly("x|y|elev", "0|0|312");
    }

    @Test
    void oscrOperationAndCovariatesByOccasion() throws IOException {
        Samples.write(
                folder,
                "e.csv",
                "session,id,occ,trap,sex\n1,B3,2,T1,M\n1,B3,2,T1,U\n1,B8,1,T2,U\n1,B9,1,T1,M\n1,B9,2,T1,F\n");
        Samples.write(
                folder,
                "t.csv",
                "trap,X,Y,1,2,sep,road,bait.1,bait.2\nT1,41.2,77.0,1,1,/,y,0,1\nT2,42.7,77.0,1,0,/,n,1,1\n");
        run(new Oscr(), "edf=e.csv", "tdf=t.csv");
        assertThat(table("detectors")).containsExactly("detector|x|y|road", "T1|41.2|77|y", "T2|42.7|77|n");
        assertThat(table("effort"))
                .containsExactly("detector|occasion|effort|bait", "T1|1|1|0", "T1|2|1|1", "T2|1|1|1");
        assertThat(table("captures")).hasSize(5);
        assertThat(table("individuals")).containsExactly("individual|sex", "B3|M", "B8|NA", "B9|NA");
        assertThat(notes).anyMatch(note -> note.contains("B9 [M, F]"));
    }

    @Test
    void camtraprEffortRunsFromNoonToNoonLessProblems() throws IOException {
        camtrapr(STATIONS, RECORDS, "occasion-days=5", "detector=count");
        assertThat(table("detectors"))
                .containsExactly("detector|x|y|cover", "R1|500100|4200300|wood", "R2|500800|4200900|scrub");
        assertThat(table("effort"))
                .containsExactly(
                        "detector|occasion|effort",
                        "R1|1|0.9",
                        "R1|2|1",
                        "R1|3|0.1",
                        "R2|1|0.7",
                        "R2|2|0.6",
                        "R2|3|0.1");
        assertThat(table("captures")).containsExactly("individual|detector|occasion|count", "L4|R1|1|2", "L4|R2|3|1");
        assertThat(notes).anyMatch(note -> note.contains("3 are of known individuals, 1 name no individual and 1 are"));
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() throws IOException {
        String stations = STATIONS.replace("13/02", "12/02");
        String records = RECORDS.replace("02-13", "02-12");
        assertThatThrownBy(() -> camtrapr(stations, records)).hasMessageContaining("--date-order");
        camtrapr(stations, records, "date-order=dmy");
        assertThat(table("captures")).hasSize(3);
        assertThatThrownBy(() -> camtrapr(STATIONS, RECORDS, "date-order=mdy")).hasMessageContaining("'13/02/2024'");
    }

    @Test
    void recordsFromOutagesAreDroppedOnlyIfAsked() throws IOException {
        String records = RECORDS + "R2,lynx,L5,2024-02-08 10:00:00\n";
        assertThatThrownBy(() -> camtrapr(STATIONS, records)).hasMessageContaining("r.csv:7: 'R2' was not at work");
        camtrapr(STATIONS, records, "skip-inactive=true");
        assertThat(notes).anyMatch(note -> note.contains("left out: 1, in r.csv at line 7"));
    }

    @Test
    void camtrapDpJoinsDeploymentsAndCountsVisitsOnce() throws IOException {
        Samples.write(folder, "datapackage.json", "{\"coordinatePrecision\": 0.01}");
        Samples.write(folder, "deployments.csv", """
                deploymentID,locationID,latitude,longitude,deploymentStart,deploymentEnd
                d1,ridge,46.51,14.2,2024-02-03T00:00:00+01:00,2024-02-04T06:00:00+01:00
                d2,ridge,46.51,14.2,2024-02-04T18:00:00+01:00,2024-02-05T00:00:00+01:00
                d3,ridge,46.51,14.2,2025-02-03T00:00:00+01:00,2025-02-04T00:00:00+01:00
                """);
        Samples.write(folder, "observations.csv", """
                observationID,deploymentID,eventID,eventStart,observationLevel,scientificName,sex,individualID
                o1,d1,e1,2024-02-03T23:30:00Z,media,Lynx lynx,female,L4
                o2,d1,e1,2024-02-03T23:30:00Z,event,Lynx lynx,female,L4
                o3,d3,e2,2025-02-03T10:00:00Z,media,Lynx lynx,,L4
                """);
        run(new CamtrapDp(), "package=.", "occasion-days=1", "session-gap=60", "detector=count");
        assertThat(table("detectors")).containsExactly("detector|x|y", "ridge|14.2|46.51");
        assertThat(table("effort"))
                .containsExactly("detector|session|occasion|effort", "ridge|1|1|1", "ridge|1|2|0.5", "ridge|2|1|1");
        assertThat(table("captures"))
                .containsExactly("individual|detector|session|occasion|count", "L4|ridge|1|2|1", "L4|ridge|2|1|1");
        assertThat(result.habitat()).containsEntry("crs", "EPSG:4326");
        assertThat(notes).anyMatch(note -> note.contains("about 1110 m"));

        run(new CamtrapDp(), "package=.", "occasion-days=1", "session-gap=60", "time-zone=-01:00");
        assertThat(table("effort").get(1)).isEqualTo("ridge|1|1|0.083334");
    }

    private void secr(String traps, String captures, String... options) throws IOException {
        Samples.write(folder, "t.txt", traps);
        Samples.write(folder, "c.txt", captures);
        run(new Secr(), with(options, "traps=t.txt", "captures=c.txt"));
    }

    private void camtrapr(String stations, String records, String... options) throws IOException {
        Samples.write(folder, "s.csv", stations);
        Samples.write(folder, "r.csv", records);
        run(new CamtrapR(), with(options, "stations=s.csv", "records=r.csv"));
    }

    private static String[] with(String[] options, String... first) {
        return Stream.concat(Stream.of(first), Stream.of(options)).toArray(String[]::new);
    }

    private List<String> table(String role) {
        return Samples.lines(result.tables().get(role));
    }

    private void run(Importer importer, String... options) throws IOException {
        result = importer.read(new Request(folder, List.of(options), notes));
    }

    /** A request whose options are written as key=value. */
    record Request(Path folder, List<String> options, List<String> notes) implements Importer.Request {
        @Override
        public List<String> values(String key) {
            return options.stream()
                    .filter(option -> option.startsWith(key + "="))
                    .map(option -> option.substring(key.length() + 1))
                    .toList();
        }

        @Override
        public DataFile file(String name) {
            return new DataFile(folder.resolve(name), name, "");
        }

        @Override
        public Table table(String name) {
            try {
                return new DelimitedText().read(file(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void note(String sentence) {
            notes.add(sentence);
        }
    }
}
