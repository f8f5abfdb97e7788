package scr.core.compose;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.Document;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.input.TablePreparer;
import scr.api.model.Population;
import scr.api.model.Settings;
import scr.api.model.Survey;
import scr.core.plugins.Registry;
import scr.core.spec.Section;

/** The checks of a model file that need no data, so that a missing file does not hide them. */
final class ModelFileCheck {
    /** The tables that the framework itself reads. Any other must be opened by a part. */
    static final List<String> TABLES =
            List.of("columns", "habitat", "population", "survey", "priors", "sampling", "truth");

    private ModelFileCheck() {}

    /** Reports the faults in the types and keys of the population and the surveys; throws if there is no survey. */
    static void check(Document file, Registry registry, Problems problems) {
        Section root = Section.of(file);
        Document surveys = file.table("survey");
        if (surveys.keys().isEmpty()
                || surveys.keys().stream().anyMatch(key -> !(surveys.get(key) instanceof Document))) {
            for (String key : file.keys()) {
                Names.nearest(key, TABLES)
                        .filter(near -> !near.equals(key))
                        .ifPresent(near -> problems.add(
                                file.location(key),
                                "The table [" + key + "] has no use here.",
                                "Did you mean '" + near + "'?"));
            }
            problems.add(
                    file.location("survey"),
                    surveys.keys().isEmpty() ? "The model has no survey." : "Each survey needs a name of its own.",
                    "Give it a table such as [survey.traps], with its type and files.");
            problems.throwIfAny();
        }
        problems.check(() -> {
            Section population = root.table("population");
            Extension type = type(registry, Population.Type.class, population, defaultPopulation(registry));
            population.check(validKeys(type, List.of("sessions")), problems);
        });
        for (String name : surveys.keys()) {
            Section survey = root.table("survey").table(name);
            problems.check(() ->
                    survey.check(validKeys(type(registry, Survey.class, survey, ""), surveyKeys(registry)), problems));
        }
    }

    /** Returns the keys that every survey takes. */
    static List<String> surveyKeys(Registry registry) {
        return registry.all(TablePreparer.class).stream()
                .flatMap(each -> each.keys().stream())
                .map(Key::name)
                .toList();
    }

    static String defaultPopulation(Registry registry) {
        return registry.all(Population.Type.class).stream()
                .filter(Population.Type::isDefault)
                .map(Extension::name)
                .findFirst()
                .orElse("");
    }

    static Set<String> validKeys(Extension extension, List<String> others) {
        Set<String> keys = new LinkedHashSet<>(List.of("type"));
        keys.addAll(others);
        extension.keys().forEach(key -> keys.add(key.name()));
        return keys;
    }

    /** Returns the extension that a table's {@code type} names. */
    static <E extends Extension> E type(Registry registry, Class<E> point, Settings table, String fallback) {
        if (!table.has("type") && fallback.isEmpty()) {
            String types = registry.all(point).stream().map(Extension::name).collect(Collectors.joining(", "));
            throw table.error("type", "[" + table.path() + "] needs a 'type'.", "Add one of: " + types + ".");
        }
        return registry.require(point, table.text("type", fallback), table.location("type"));
    }
}
