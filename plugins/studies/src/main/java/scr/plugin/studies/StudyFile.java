package scr.plugin.studies;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.analysis.Workspace;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Settings;
import scr.support.text.Numbers;

/** Reads a {@link Study} from a study file, or makes one that calibrates a model. */
final class StudyFile {
    static final int MOST_TASKS = 1_000_000;
    private static final List<String> KEYS = List.of(
            "model",
            "replicates",
            "seed",
            "quantities",
            "max-rhat",
            "sampling",
            "layouts",
            "simulate",
            "scenarios",
            "grid",
            "fits");
    private static final int REPLICATES = 100;

    private StudyFile() {}

    /**
     * What the command line says, which takes precedence over the file.
     *
     * @param replicates the number of replicates, if given
     * @param seed the seed, if given
     * @param sampling keys of {@code [sampling]} for every fit
     * @param scenarios the scenarios to run; empty for all
     * @param fits the fits to run; empty for all
     */
    record Choices(
            @Nullable Integer replicates,
            @Nullable Long seed,
            Document sampling,
            List<String> scenarios,
            List<String> fits) {}

    static Study read(Path file, Choices choices, Workspace workspace) {
        Document document = workspace.read(file);
        Settings root = workspace.settings(document, KEYS);
        if (!document.has("model")) {
            throw InputException.at(
                    document.location(),
                    "The study has no model.",
                    "Write model = \"model.toml\", or give its tables under [model].");
        }
        Path modelFile =
                document.get("model") instanceof String name ? sibling(file, name, root.location("model")) : file;
        Document model = document.get("model") instanceof String ? workspace.read(modelFile) : document.table("model");
        document = rebase(document, folder(file), folder(modelFile));
        if (document.has("sampling")) {
            model = model.merge(Document.empty(document.location()).with(document.table("sampling"), "sampling"));
        }
        List<Variant> scenarios = choose(
                cross(variants(document, "scenarios", ""), document.table("grid"), List.of()),
                choices.scenarios(),
                "--scenario");
        List<Variant> fits = choose(variants(document, "fits", "model"), choices.fits(), "--fit");
        for (Variant fit : fits) {
            for (String key : List.of("truth", Variant.SIMULATE)) {
                if (fit.table().has(key)) {
                    throw InputException.at(
                            fit.table().location(key), "A fit cannot change '" + key + "'.", "Move it to a scenario.");
                }
            }
        }
        double maxRhat = root.number("max-rhat", Double.NaN);
        if (maxRhat <= 1) {
            throw root.error("max-rhat", "max-rhat must be above 1.", "Give a value such as 1.05.");
        }
        int stated = root.integer("replicates", REPLICATES);
        return new Study(
                workspace.version(),
                String.valueOf(file.getFileName()),
                folder(modelFile),
                model,
                Layouts.read(document, workspace),
                new Variant("", document.table(Variant.SIMULATE)),
                scenarios.stream()
                        .map(each -> each.name().isEmpty() ? new Variant("scenario", each.table()) : each)
                        .toList(),
                fits.stream().map(fit -> withSampling(fit, choices.sampling())).toList(),
                replicates(choices, stated, scenarios.size(), root.location("replicates")),
                Objects.requireNonNullElse(choices.seed(), (long) root.integer("seed", 1)),
                names(document, "quantities"),
                maxRhat,
                false);
    }

    /** Returns the study that draws a model's parameters from their priors, and fits the same model. */
    static Study calibration(Path file, Choices choices, Workspace workspace) {
        Document nothing = Document.empty(Location.of(file.toString()));
        // A rank needs far fewer effective draws than an estimate does.
        Document model = workspace
                .read(file)
                .without("truth")
                .with(nothing.with(2, "chains").with(100, "min-ess"), "sampling");
        return new Study(
                workspace.version(),
                String.valueOf(file.getFileName()),
                folder(file),
                model,
                Map.of(),
                new Variant("", nothing),
                List.of(new Variant("prior", nothing)),
                List.of(withSampling(new Variant("model", nothing), choices.sampling())),
                replicates(choices, 2 * REPLICATES, 1, nothing.location()),
                Objects.requireNonNullElse(choices.seed(), 1L),
                List.of(),
                Double.NaN,
                true);
    }

    private static int replicates(Choices choices, int stated, int scenarios, Location where) {
        int replicates = Objects.requireNonNullElse(choices.replicates(), stated);
        if (replicates < 1 || replicates > MOST_TASKS / scenarios) {
            throw InputException.at(
                    choices.replicates() == null ? where : Location.of("--replicates"),
                    "There cannot be " + replicates + " replicates.",
                    "Give a number from 1 to " + MOST_TASKS / scenarios + ".");
        }
        return replicates;
    }

    private static Variant withSampling(Variant fit, Document sampling) {
        return new Variant(
                fit.name(), fit.table().with(fit.table().table("sampling").merge(sampling), "sampling"));
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    private static Path sibling(Path file, String name, Location where) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw InputException.at(where, Document.show(name) + " is not a path.", "Name the model file.");
        }
    }

    private static List<String> names(Document document, String key) {
        Object value = document.get(key);
        return value == null
                ? List.of()
                : (value instanceof List<?> list ? list : List.of(value))
                        .stream().map(Object::toString).toList();
    }

    private static List<Variant> variants(Document document, String key, String fallback) {
        Document table = document.table(key);
        return table.keys().isEmpty()
                ? List.of(new Variant(fallback, table))
                : table.keys().stream()
                        .map(name -> new Variant(name, table.table(name)))
                        .toList();
    }

    /** Crosses the scenarios with each array of the grid, whose place in the grid is the key that it sets. */
    private static List<Variant> cross(List<Variant> scenarios, Document grid, List<String> parents) {
        List<Variant> crossed = scenarios;
        for (String key : grid.keys()) {
            List<String> path = Stream.concat(parents.stream(), Stream.of(key)).toList();
            if (grid.get(key) instanceof Document inner) {
                crossed = cross(crossed, inner, path);
                continue;
            }
            if (parents.isEmpty()
                    || !(grid.get(key) instanceof List<?> values)
                    || values.isEmpty()
                    || values.stream().map(StudyFile::label).distinct().count() < values.size()
                    || (long) values.size() * crossed.size() > MOST_TASKS / REPLICATES) {
                throw InputException.at(
                        grid.location(key),
                        "'" + key + "' cannot be a dimension of the grid.",
                        "Give a key of the model, with its table, and a short array of different values: truth.sigma = [1, 2].");
            }
            String name = String.join(".", path.subList(1, path.size()));
            List<Variant> next = new ArrayList<>();
            for (Variant scenario : crossed) {
                for (Object value : values) {
                    Document change = grid.keys().stream()
                            .filter(other -> !other.equals(key))
                            .reduce(grid, Document::without, (a, b) -> b)
                            .with(value, key);
                    change = Document.empty(grid.location()).with(change, parents.toArray(new String[0]));
                    String prefix = scenario.name().isEmpty() ? "" : scenario.name() + " ";
                    next.add(new Variant(
                            prefix + name + "=" + label(value), scenario.table().merge(change)));
                }
            }
            crossed = next;
        }
        return crossed;
    }

    private static String label(Object value) {
        return value instanceof Number number
                ? Numbers.format(number.doubleValue(), 15)
                : value instanceof String text ? text : Document.show(value);
    }

    private static List<Variant> choose(List<Variant> all, List<String> chosen, String option) {
        List<String> names = all.stream().map(Variant::name).toList();
        for (String name : chosen) {
            if (!names.contains(name)) {
                throw InputException.at(
                        Location.of(option), "The study has no '" + name + "'.", Names.suggest(name, names));
            }
        }
        return all.stream()
                .filter(each -> chosen.isEmpty() || chosen.contains(each.name()))
                .toList();
    }

    /** Makes the names of files beside the study file relative to the model's folder. */
    private static Document rebase(Document table, Path from, Path to) {
        Document rebased = table;
        for (String key : from.equals(to) ? List.<String>of() : table.keys()) {
            rebased = rebased.with(rebaseValue(Objects.requireNonNull(table.get(key)), from, to), key);
        }
        return rebased;
    }

    private static Object rebaseValue(Object value, Path from, Path to) {
        if (value instanceof List<?> list) {
            return list.stream().map(each -> rebaseValue(each, from, to)).toList();
        }
        if (value instanceof String name && new File(from.toFile(), DataFiles.pathOf(name)).isFile()) {
            return to.relativize(from).toString().replace('\\', '/') + "/" + name;
        }
        return value instanceof Document table ? rebase(table, from, to) : value;
    }
}
