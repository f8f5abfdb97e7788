package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.core.Scr;

/** Models that do not mean what they say, data that identify nothing, and the settings that scr chooses. */
class ModelGuardsTest {
    private static final String BY_SESSION = "individual,detector,session\na,A,1\na,B,1\na,A,2\nb,D,2\nb,C,2\n";

    @TempDir
    Path folder;

    private TinyStudy study;

    @BeforeEach
    void write() {
        study = new TinyStudy(folder);
    }

    private Workbench.Outcome fit(Path model, String run, Object... more) {
        return Workbench.scr(
                Stream.concat(Stream.of("fit", model, "--out", folder.resolve(run), "--chains", 1), Stream.of(more))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [detection]\\nsigma = '~ competition()'                              | 2 | competition(), which itself depends
            [population]\\ntype = 'first-capture'\\n[survival]\\nphi = '~ abundance()' | 0 | abundance() counts only the animals marked
            [detection]\\np0 = '~ bk'                                            | 2 | write seen_here_before()
            """)
    void aModelThatMisleadsIsNamed(String tables, int code, String message) {
        Workbench.Outcome checked =
                study.file("captures.csv", BY_SESSION).check("proximity", tables.replace("\\n", "\n"));
        assertThat(checked.code()).isEqualTo(code);
        assertThat(checked.err()).contains(message);
    }

    @Test
    void aMapThatChangesUnderCentresThatStayIsNamed() {
        study.file("captures.csv", BY_SESSION)
                .file("grid.csv", "session,x,y,burnt\n1,0,50,0\n1,200,50,1\n2,0,50,1\n2,200,50,1\n")
                .file("map.toml", """
                        habitat.grid = "grid.csv"
                        population = { type = "open", augment = 20, density = "~ burnt" }
                        survey.s = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                        """);
        assertThat(Workbench.scr("check", folder.resolve("map.toml")).err())
                .contains("'burnt' changes between sessions");
    }

    @Test
    void theWholeModelIsStated() {
        study.file("captures.csv", BY_SESSION.replace("\n", ",F\n").replace("session,F", "session,sex"));
        assertThat(study.check(
                                "count",
                                "[population]\ntype = 'open-poisson'\ntraits.sex = 'categorical(F, M)'\n[detection]\ntype = 'hazard-rate'")
                        .out())
                .contains("is of type count", "is of type hazard-rate", "sex.proportion is the ratio at entry");
    }

    @Test
    void runsThatDifferInTheirConditioningAreNotCompared() {
        study.file("captures.csv", BY_SESSION);
        for (boolean condition : List.of(true, false)) {
            Path model = study.model("proximity", "[population]\ntype = 'first-capture'\ncondition = " + condition);
            fit(model, "run-" + condition, "--warmup", 4, "--draws", 4, "--seed", 1);
        }
        assertThat(Workbench.scr("compare", folder.resolve("run-true"), folder.resolve("run-false"))
                        .err())
                .contains("only one of them is conditioned");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|There are no captures",
                "a,A,1;b,B,1|There are no recaptures",
                "a,A,1;a,A,2|no spatial recaptures"
            })
    void aFitThatCouldNeverConvergeIsRefusedBeforeAnythingIsWritten(String rows, String message) {
        study.file("captures.csv", "individual,detector,occasion\n" + rows.replace(';', '\n'));
        Workbench.Outcome outcome = fit(study.model("proximity", "occasions = 3"), "run");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void automaticSettingsAreTheSameUnderAnySeed() {
        Path model = study.model("proximity", "occasions = 3");
        try (Scr scr = Scr.create()) {
            List<Object> chosen = Stream.of(1, 2, 3)
                    .map(seed -> scr.fit(model)
                            .seed(seed)
                            .chains(1)
                            .warmup(300)
                            .draws(300)
                            .run()
                            .metadata()
                            .get("automatic"))
                    .toList();
            assertThat(chosen).containsOnly(chosen.get(0));
            assertThat((Double) ((Map<?, ?>) chosen.get(0)).get("habitat.buffer"))
                    .as("the first buffer is 250")
                    .isGreaterThan(250);
        }
    }

    @Test
    void theBufferIsCheckedForTheSexThatRangesFurthest() {
        study.file("captures.csv", "individual,detector,occasion,sex\na,A,1,F\na,A,2,F\nb,C,1,M\nb,E,3,M\n")
                .file("sexes.toml", """
                        habitat.buffer = 150
                        population.augment = 60
                        detection.sigma = "~ 0 + sex"
                        survey.s = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv", occasions = 3 }
                        priors = { "sigma[F]" = "fixed(30)", "sigma[M]" = "fixed(150)" }
                        """);
        assertThat(fit(folder.resolve("sexes.toml"), "run", "--warmup", 20, "--draws", 20, "--seed", 1)
                        .err())
                .contains("The buffer is too small");
    }
}
