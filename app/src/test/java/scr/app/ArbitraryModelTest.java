package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.core.compose.Composer;
import scr.core.plugins.Registry;
import scr.core.spec.TomlReader;

/** Whatever a formula, a prior or a habitat says, composing gives a model or a clear error. */
class ArbitraryModelTest {
    private static final int TRIES = Integer.getInteger("scr.tries", 300);
    private static final Registry REGISTRY = Registry.bundled();
    private static final String MODEL = """
            habitat = {bounds = [0, 0, 4, 4], cell-size = 1}
            population = {type = "closed", augment = 5}
            survey.s = {type = "proximity", detectors = "d", captures = "c", occasions = 2}
            """;
    private static final Map<String, Table> TABLES = Map.of(
            "d",
            Table.builder("d", "detector", "x", "y", "cover", "kind")
                    .row("A", 1, 1, 0.5, "a")
                    .row("B", 2, 1, -2, "b")
                    .build(),
            "c",
            Table.builder("c", "individual", "detector", "occasion")
                    .row("a", "A", 1)
                    .row("a", "B", 2)
                    .build());
    private static final String NOISE =
            " ( ) ~ + - * : , = ^ / | . \" ' ` [ ] \\ é \u00A0 0 1 -1 2.5 1e999 1e-320 99999999999 nan";

    private final SplittableRandom random = new SplittableRandom(9);

    @Test
    void formulas() {
        String terms = "cover kind occasion session 0 1 cover*kind kind:occasion offset(cover) log(cover) scale(cover)"
                + " factor(cover) re(kind) sare(detector) fm(block=1) seen_before() (cover+kind)";
        survives(model ->
                model.with(garbled("~ " + pick(terms) + pick("+ + * :") + pick(terms)), "detection", pick("p0 sigma")));
    }

    @Test
    void priors() {
        String names = "sigma p0 psi log(sigma) logit(p0) cloglog(p0) p0[1]";
        String priors =
                "uniform(0,1) normal(0,2) half-normal(1) lognormal(0,1) gamma(2,1) beta(1,1) exponential(1) fixed(0.5)";
        survives(model -> model.with(garbled(pick(priors)), "priors", garbled(pick(names))));
    }

    @Test
    void habitats() {
        String numbers = "0 1 3 4 -1 1e-300 1e300 1e9 inf nan";
        survives(model -> model.without("habitat")
                .merge(TomlReader.parse(
                        garbled("[habitat]\n"
                                + pick("bounds=[0,0,#,4] bounds=[#,#,#,#] buffer=# buffer=3\ncell-size=# crs='EPSG:4326'\nbuffer=# grid='d'")
                                        .replaceFirst("#", pick(numbers))
                                        .replace("#", pick(numbers))),
                        "m")));
    }

    private void survives(Function<Document, Document> change) {
        Document sound = TomlReader.parse(MODEL, "m");
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            Document model = sound;
            try {
                model = change.apply(sound);
                Composer.fitting(model, REGISTRY, new DataFiles(REGISTRY.all(Extension.class), Path::of, TABLES))
                        .compose();
            } catch (InputException e) {
                refused++;
                assertThat(e.problems())
                        .allMatch(problem -> !problem.message().isBlank()
                                && !problem.remedy().isBlank());
            } catch (RuntimeException e) {
                throw new AssertionError(model.toToml(), e);
            }
        }
        assertThat(refused).as("tries that were refused").isBetween(TRIES / 20, TRIES - TRIES / 20);
    }

    /** Returns the text as it is, or with pieces of syntax put in here and there. */
    private String garbled(String text) {
        StringBuilder result = new StringBuilder(text);
        for (int edits = random.nextBoolean() ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(result.length() + 1);
            result.replace(at, at + random.nextInt(3), pick(NOISE));
        }
        return result.toString();
    }

    private String pick(String words) {
        List<String> all = List.of(words.split(" "));
        return all.get(random.nextInt(all.size()));
    }
}
