package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' own tables: what is read from them, and what is said of them. */
class FieldTablesTest {
    private static final String OPEN = "[population]\ntype = 'open-poisson'\n";

    private TinyStudy study;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new TinyStudy(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "detector,1,2,3|A,1,0,0|B,0,1,1|C,1,1,1|D,0,0,1|E,1,1,0|F,NA,,1",
                "Trap,occ1,occ2,occ3|A,1,0,0|B,0,1,1|C,1,1,1|D,0,0,1|E,1,1,0|F,0,0,1",
                ",X2024.01.30,X2024.01.31,X2024.02.01|A,1,0,0|B,0,1,1|C,1,1,1|D,0,0,1|E,1,1,0|F,0,0,1",
                "A,1,0,0|B,0,1,1|C,1,1,1|D,0,0,1|E,1,1,0|F,0,0,1",
                "1,0,0|0,1,1|1,1,1|0,0,1|1,1,0|0,0,1",
                "occasion,A,B,C,D,E,F|1,1,0,1,0,1,0|2,0,1,1,0,1,0|3,0,1,1,1,0,1",
                "detector,occasion,nights|A,1,1|A,2,0|B,2,2|C,1,3|D,3,1|E,2,2|F,3,1"
            })
    void effortIsReadInAnyLayout(String lines) {
        Workbench.Outcome checked =
                study.file("effort.csv", lines.replace('|', '\n')).check("proximity", "effort = 'effort.csv'");
        assertThat(TinyStudy.counts(checked)).containsExactly("1 3 6 6 10");
        assertThat(checked.out()).contains("Effort by detector: 1 at A, 2 at B, 3 at C, 1 at D, 2 at E, 1 at F.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3|1,1,1|0,0,1", "usage|111|001"})
    void effortIsReadBesideTheDetectors(String header, String most, String last) {
        String rows = TinyStudy.DETECTORS
                .replace("\n", "," + most + "\n")
                .replace("y," + most, "y," + header)
                .replace("200,100," + most, "200,100," + last);
        assertThat(TinyStudy.counts(study.file("detectors.csv", rows).check("proximity", "occasions = 3")))
                .containsExactly("1 3 6 6 16");
    }

    @Test
    void oneAmountBesideTheDetectorsServesOneOccasion() {
        study.file(
                "detectors.csv",
                TinyStudy.DETECTORS
                        .replace("\n", ",7\n")
                        .replace("y,7", "y,days")
                        .replace("A,0,0,7", "A,0,0,2"));
        assertThat(study.check("count", "occasions = 3").err()).contains("'days' looks like each detector's effort");
        assertThat(study.check("count", "occasions = 3\n[columns]\neffort = false")
                        .out())
                .contains("not used: days");
        study.file("captures.csv", "individual,detector,n\na,A,2\na,B,5\n");
        Workbench.Outcome checked = study.check("count", "");
        assertThat(TinyStudy.counts(checked)).containsExactly("1 1 7 6 37");
        assertThat(checked.out()).contains("'n' as count", "'days' as effort");
    }

    @Test
    void aColumnInAFormulaIsACovariateWhateverItsName() {
        study.file("effort.csv", "occasion,days\n1,4\n2,5\n3,9\n");
        assertThat(TinyStudy.counts(study.check("proximity", "effort = 'effort.csv'\n[detection]\np0 = '~ days'")))
                .containsExactly("1 3 6 6 18");
    }

    @Test
    void columnsAreMappedForAllTablesOrForOne() {
        study.file("captures.csv", TinyStudy.CAPTURES.replace("individual,detector,occasion", "Ring,Net,Morning"));
        Workbench.Outcome checked = study.check(
                "proximity",
                "occasions = 3\n[columns]\nindividual = 'Ring'\ndied = 'Fate'\n'captures.csv' = { detector = 'Net', occasion = 'Morning' }");
        assertThat(TinyStudy.counts(checked)).containsExactly("1 3 6 6 18");
        assertThat(checked.out()).contains("'Ring' as individual, 'Net' as detector, 'Morning' as occasion");
        assertThat(checked.err()).contains("No table has the column 'Fate'");
    }

    @Test
    void capturesWithoutEffortAreRefusedOrSkippedAndListed() {
        study.file("effort.csv", "detector,1,2,3\nA,0,1,1\nB,1,1,1\nC,1,1,1\nD,1,1,1\nE,1,1,1\nF,1,1,1\n");
        assertThat(study.check("proximity", "effort = 'effort.csv'").err()).contains("captures.csv:2", "skip-inactive");
        Workbench.Outcome checked = study.check("proximity", "effort = 'effort.csv'\nskip-inactive = true");
        assertThat(TinyStudy.counts(checked)).containsExactly("1 3 5 6 17");
        assertThat(checked.err()).contains("by line: 2 (A, 1)");
    }

    private TinyStudy sessions(String... labels) {
        return study.file(
                "captures.csv",
                "individual,detector,session\na,A,%1$s\na,B,%1$s\nb,C,%1$s\na,A,%2$s\nb,D,%2$s\nb,C,%3$s\n"
                        .formatted((Object[]) labels));
    }

    @Test
    void sessionsComeInTimeOrderWithTimesInYears() {
        Workbench.Outcome checked = sessions("Sep 2022", "Dec 2022", "Jun 2023").check("proximity", OPEN);
        assertThat(TinyStudy.counts(checked))
                .containsExactly("Sep 2022 2 3 6 6", "Dec 2022 2 2 6 6", "Jun 2023 1 1 6 6");
        assertThat(checked.out()).contains("Times are in years, with the intervals 0.25, 0.5.");
    }

    @Test
    void anOrderIsAskedForOnlyWhereItMatters() {
        assertThat(sessions("wet", "dry", "cool").check("proximity", "").code()).isZero();
        assertThat(study.check("proximity", OPEN).err()).contains("cannot be told", "'sessions'");
        assertThat(TinyStudy.counts(study.check("proximity", OPEN + "sessions = ['wet', 'dry', 'cool']")))
                .first()
                .isEqualTo("wet 2 3 6 6");
    }

    @Test
    void occasionsComeInTimeOrderHoweverTheirDatesAreSpelt() {
        study.file("effort.csv", "date\n30/12/2023\n06/01/2024\n13/01/2024\n")
                .file("captures.csv", "individual,detector,date\na,A,2023-12-30\na,B,2024-01-13 04:10\n");
        assertThat(study.check("proximity", "effort = 'effort.csv'\n[detection]\np0 = '~ occasion'")
                        .out())
                .containsSubsequence("p0.occasion[06/01/2024]", "p0.occasion[13/01/2024]")
                .doesNotContain("p0.occasion[30/12/2023]");
        study.file("effort.csv", "occasion\ndawn\ndusk\n")
                .file("captures.csv", "individual,detector,occasion\na,A,dawn\n");
        assertThat(study.check("proximity", "effort = 'effort.csv'\n[detection]\np0 = '~ seen_before()'")
                        .err())
                .contains("time order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            captures.csv  | 9.85121E+14,A,1      | 2 | 9.85121E+14
            captures.csv  | 985121000000000,A,1  | 2 | 985121000000000
            captures.csv  | UNID,A,1             | 0 | 'UNID'
            captures.csv  | 9999,A,1             | 0 | '9999'
            detectors.csv | Kokku,600,300        | 2 | 'Kokku', looks like a row of totals
            detectors.csv | G,90000,90000        | 0 | Detector 'G'
            detectors.csv | G,0.5,0              | 0 | 'G' is 0.5 m from 'A'
            """)
    void aDoubtfulRowIsNamed(String file, String row, int code, String message) {
        study.file(file, (file.startsWith("c") ? TinyStudy.CAPTURES : TinyStudy.DETECTORS) + row + "\n");
        Workbench.Outcome checked = study.check("proximity", "occasions = 3");
        assertThat(checked.code()).isEqualTo(code);
        assertThat(checked.err()).contains(message);
    }

    @Test
    void cleanTablesDrawNoWarning() {
        assertThat(study.check("proximity", "occasions = 3").err()).isEmpty();
    }

    @Test
    void abbreviatedLevelsUnusedColumnsAndEmptySessionsAreNamed() {
        study.file(
                "captures.csv",
                "individual,detector,session,sex,photos\na,A,1,M,3\na,B,1,M,1\nb,C,3,Male,1\nc,D,3,F,2\n");
        assertThat(study.check("proximity", "[population]\nsessions = 3\n[detection]\nsigma = '~ sex'")
                        .err())
                .contains(
                        "'M' and 'Male'", "'photos' looks like the count", "sampled in session 2, but has no captures");
    }

    @Test
    void aPriorThatConflictsWithTheRecapturesIsNamed() {
        assertThat(study.check("proximity", "occasions = 3\n[priors]\nsigma = 'uniform(0, 2)'")
                        .err())
                .contains("conflicts with the recaptures");
        assertThat(study.check("proximity", "occasions = 3\n[priors]\nsigma = 'uniform(0, 100000)'")
                        .err())
                .isEmpty();
    }

    @Test
    void aTurnedGridKeepsItsAreaAndADetectorOutsideItIsNamed() {
        StringBuilder cells = new StringBuilder("x,y\n");
        for (int k = 0; k < 100; k++) {
            int row = k / 10;
            double across = 30 * (k % 10) - 150;
            double up = 30 * row - 90;
            cells.append(across * Math.cos(0.01) - up * Math.sin(0.01))
                    .append(',')
                    .append(across * Math.sin(0.01) + up * Math.cos(0.01))
                    .append('\n');
        }
        Path model = study.file("grid.csv", cells.toString()).model("proximity", "occasions = 3");
        study.file(
                "turned.toml",
                "habitat.grid = 'grid.csv'\nsurvey.s = { type = 'proximity', detectors = 'detectors.csv', captures = 'captures.csv', occasions = 3 }");
        Workbench.Outcome checked = Workbench.scr("check", model.resolveSibling("turned.toml"));
        assertThat(checked.out()).contains("90000 square units in 100 cells");
        assertThat(checked.err()).contains("laid out anew", "leaves out 2 detectors: 'E', 'F'");
    }
}
