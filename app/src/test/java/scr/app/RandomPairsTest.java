package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import scr.api.Extension;
import scr.api.Key;
import scr.api.analysis.SimulatedData;
import scr.api.analysis.Workspace;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.ModelSource;
import scr.api.model.DetectionFunction;
import scr.api.model.Recruitment;
import scr.api.model.StateProcess;
import scr.api.model.Survey;
import scr.api.model.Survival;
import scr.api.model.Term;
import scr.core.Scr;
import scr.core.spec.TomlReader;
import scr.testkit.Designs;

/** Any two choices from the plugins, put into one model, give a result or a clear refusal. */
class RandomPairsTest {
    /** The number of pairs to fit. Most pairs are refused, and their share changes with the plugins. */
    private static final int FITS = Integer.getInteger("scr.pairs", 10);

    private static final int MOST_TRIES = 20 * FITS;

    private static final String BASE = """
            habitat = { grid = "habitat.csv", units = "km" }
            survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
            priors.sigma = "lognormal(-0.3, 0.2)"
            """;

    /** Values for keys that a choice needs, other than its formulas. */
    private static final Map<String, Object> NEEDED = Map.of("detectors", "detectors.csv", "occasions", 3);

    /** The term's arguments, where it needs any. */
    private static final Map<String, String> ARGUMENTS =
            Map.of("re", "cluster", "fm", "cluster", "sare", "detector", "s", "gradient, k = 3");

    private static final List<String> FORMULAS =
            List.of("detection.p0", "detection.sigma", "survival.phi", "recruitment.gamma", "population.density");

    private final SplittableRandom random = new SplittableRandom(Long.getLong("scr.seed", 18));

    @Test
    void everyPairIsFittedOrRefused() {
        int fitted = 0;
        Map<String, String> failures = new TreeMap<>();
        try (Scr scr = Scr.create()) {
            List<UnaryOperator<Document>> choices = choices(scr.workspace());
            for (int k = 0; fitted < FITS && k < MOST_TRIES; k++) {
                Document model = population(
                        TomlReader.parse(BASE, "m"),
                        pick(List.of("closed", "closed-poisson", "open", "open-poisson", "open", "first-capture")));
                model = pick(choices).apply(pick(choices).apply(model));
                try {
                    fitted += isFitted(scr, model, k) ? 1 : 0;
                } catch (RuntimeException e) {
                    failures.putIfAbsent(
                            e + " at " + e.getStackTrace()[0], model.toMap().toString());
                }
            }
        }
        assertThat(failures).isEmpty();
        assertThat(fitted).as("pairs that were fitted").isEqualTo(FITS);
    }

    private static Document population(Document model, String type) {
        Document typed = model.with(type, "population", "type")
                .with(type.startsWith("closed") ? 1 : 3, "population", "sessions");
        if (type.endsWith("poisson")) {
            return typed.with("lognormal(-0.5, 0.2)", "priors", "density");
        }
        return type.equals("first-capture")
                ? typed.with(6, "truth", "marked")
                : typed.with(40, "population", "augment");
    }

    /** Returns a change for each extension that a model file can name. */
    private List<UnaryOperator<Document>> choices(Workspace plugins) {
        List<UnaryOperator<Document>> choices = new ArrayList<>();
        Map<String, Class<? extends Extension>> tables = new TreeMap<>(Map.of(
                "movement",
                StateProcess.class,
                "recruitment",
                Recruitment.Type.class,
                "survival",
                Survival.Type.class,
                "detection",
                DetectionFunction.class));
        tables.forEach((table, point) -> plugins.extensions(point)
                .forEach(each -> choices.add(model -> model.with(each.name(), table, "type"))));
        plugins.extensions(Survey.class)
                .forEach(each -> choices.add(model -> {
                    Document survey = Document.empty(model.location()).with(each.name(), "type");
                    for (Key key : each.keys()) {
                        survey = NEEDED.containsKey(key.name())
                                ? survey.with(NEEDED.get(key.name()), key.name())
                                : survey;
                    }
                    return model.with(survey, "survey", "second");
                }));
        plugins.extensions(Term.class)
                .forEach(each -> choices.add(model -> model.with(
                        "~ " + each.name() + "(" + ARGUMENTS.getOrDefault(each.name(), "") + ")",
                        pick(FORMULAS).split("\\.", -1))));
        choices.add(model -> model.with("categorical(F, M)", "population", "traits", "sex")
                .with("~ sex", pick(FORMULAS).split("\\.", -1)));
        choices.add(model -> model.with("~ gradient", pick(FORMULAS).split("\\.", -1)));
        return choices;
    }

    private static boolean isFitted(Scr scr, Document model, int seed) {
        SimulatedData data;
        try {
            data = scr.workspace()
                    .simulator(ModelSource.of(model, Path.of(""), Designs.small()))
                    .drawFromPrior(new SplittableRandom(seed));
        } catch (InputException e) {
            assertThat(e.problems())
                    .as(model.toToml())
                    .allMatch(problem ->
                            !problem.message().isBlank() && !problem.remedy().isBlank());
            return false;
        }
        // What simulates must fit: a refusal here fails the test too.
        assertThat(scr.fit(data).seed(seed).chains(1).warmup(4).draws(4).run().estimates())
                .isNotEmpty();
        return true;
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
