package scr.core.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.input.Landscape;
import scr.api.model.Curve;
import scr.api.model.Predictor;
import scr.core.engine.Model;
import scr.core.spec.Section;
import scr.support.text.Numbers;

/** One chain's model, and what can be said about it. All but {@link #model} is the same in every chain of a run. */
public final class Composition {
    private static final int SESSIONS_LISTED = 12;

    private final Assembly assembly;

    Composition(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Returns the model. */
    public Model model() {
        return assembly.model;
    }

    /** Returns the model file with every default and automatic setting, as nested maps, lists, strings and numbers. */
    public Map<String, Object> resolved() {
        assembly.automatic.forEach((name, value) -> {
            int dot = name.indexOf('.');
            if (isKey(name)) {
                Object shown = value == Math.rint(value) ? (Object) value.longValue() : value;
                assembly.root.table(name.substring(0, dot)).setDefault(name.substring(dot + 1), shown);
            }
        });
        assembly.inputs.resolvedHabitat().forEach(assembly.root.table("habitat")::setDefault);
        Map<String, Object> resolved = assembly.root.resolved();
        resolved.put("priors", assembly.parameters.resolved());
        return resolved;
    }

    private static boolean isKey(String setting) {
        return ModelFileCheck.TABLES.stream().anyMatch(table -> setting.startsWith(table + "."));
    }

    /** Returns whether a key of the model file is left to be chosen. */
    public boolean hasAutomaticKeys() {
        return assembly.automatic.keySet().stream().anyMatch(Composition::isKey);
    }

    /** Throws an {@link InputException} if a part has said that the data cannot identify the model. */
    public void requireIdentified() {
        if (!assembly.unidentified.isEmpty()) {
            throw new InputException(assembly.unidentified);
        }
    }

    /** Returns the data in words: sessions, habitat and each survey's tables. */
    public List<String> data() {
        List<String> labels = sessionLabels();
        String range = labels.size() <= SESSIONS_LISTED
                ? String.join(", ", labels)
                : labels.get(0) + " to " + labels.get(labels.size() - 1);
        List<String> lines = new ArrayList<>();
        lines.add(Numbers.count(labels.size(), "session") + (labels.size() == 1 ? "" : ": " + range) + ".");
        if (!model().population().separatesSessions()) {
            model().sessions()
                    .timeUnit()
                    .ifPresent(unit -> lines.add(IntStream.range(0, Math.min(SESSIONS_LISTED, labels.size() - 1))
                            .mapToObj(t -> Numbers.format(model().sessions().interval(t), 3))
                            .collect(Collectors.joining(
                                    ", ",
                                    "Times are in " + unit + ", with the intervals ",
                                    labels.size() - 1 > SESSIONS_LISTED ? " and so on." : "."))));
        }
        lines.addAll(assembly.inputs.area().describe(model().habitat(), assembly.habitatSettings));
        assembly.inputs.tables().forEach((survey, tables) -> {
            lines.add(tables.entrySet().stream()
                    .map(each -> Numbers.count(each.getValue().rows(), "row") + " of " + each.getKey() + " ("
                            + each.getValue().source() + ")")
                    .collect(Collectors.joining(", ", "Survey " + survey + ": ", ".")));
            assembly.summaries()
                    .forEach(summary -> lines.addAll(summary.describe(assembly.surveyContext(survey), tables)));
        });
        lines.addAll(assembly.inputs.preparation().describe());
        if (!assembly.simulating) {
            lines.add(Numbers.count(model().lives().seen(), "individual") + " on record.");
        }
        return lines;
    }

    private List<String> sessionLabels() {
        return IntStream.range(0, model().sessions().count())
                .mapToObj(model().sessions()::label)
                .toList();
    }

    /** Returns the model in words: what the parts say of themselves, then each formula that is not constant. */
    public List<String> sentences() {
        return Stream.of(List.copyOf(assembly.sentences), assembly.predictors.inWords(), assembly.replacements())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the parts' curves, laid out for the model's current state. */
    List<Curve> curves() {
        return assembly.curves.stream().map(Supplier::get).toList();
    }

    List<Predictor> predictors() {
        return assembly.predictors.all();
    }

    /** Returns each parameter's prior in words. */
    public List<String> priors() {
        return assembly.parameters.inWords();
    }

    /** Returns the doubts about the data and the model, each once. */
    public List<Warning> warnings() {
        return List.copyOf(assembly.warnings);
    }

    /** Returns the extensions that the model uses, in the order of their first use. */
    public List<Extension> extensions() {
        return List.copyOf(assembly.extensions);
    }

    /** Returns the value of each automatic setting. */
    public Map<String, Double> automatic() {
        return Collections.unmodifiableMap(assembly.automatic);
    }

    /** Throws an {@link InputException} if a parameter has neither a true value nor a fixed one. */
    public void requireTruth() {
        List<String> missing = assembly.parameters.open();
        if (!missing.isEmpty()) {
            throw assembly.root.error(
                    "truth",
                    "[truth] has no value for " + String.join(", ", missing) + ".",
                    "Give each a line such as \"" + missing.get(0)
                            + "\" = 0.5. A name without an index covers all its levels.");
        }
    }

    /** Returns the conversions between the model's coordinates and the user's. */
    public Landscape landscape() {
        return assembly.inputs.landscape();
    }

    /** Returns the name that {@link #forFitting} gives the file of one of the {@link Model#writers}. */
    public String simulatedFile(String key) {
        List<String> keys = List.copyOf(assembly.simulated.keySet());
        List<String> path = assembly.simulated.get(key);
        if (path == null) {
            throw new IllegalArgumentException("nothing simulates " + key);
        }
        String owner = path.size() > 2 ? path.get(path.size() - 2) : "simulated";
        boolean plain = owner.matches("[a-z0-9_-]{1,40}");
        return (plain ? owner : "survey" + (keys.indexOf(key) + 1)) + "-" + path.get(path.size() - 1) + ".csv";
    }

    /**
     * Returns the model file with which to fit simulated data. It names the simulated files, and states the buffer and
     * the sessions, which other data might otherwise change.
     */
    public Document forFitting() {
        return forFitting(assembly.root.document());
    }

    /** Makes the changes of {@link #forFitting()} to another model file of the same design. */
    public Document forFitting(Document other) {
        Document file = other;
        for (String key : assembly.inputs
                .area()
                .automatic(Section.of(other).table("habitat"))
                .keySet()) {
            Double value = assembly.habitatSettings.get(key);
            file = value == null ? file : file.with(value, "habitat", key);
        }
        if (!file.table("population").has("sessions") && model().sessions().count() > 1) {
            file = file.with(sessionLabels(), "population", "sessions");
        }
        for (Map.Entry<String, List<String>> each : assembly.simulated.entrySet()) {
            List<String> path = each.getValue();
            if (!path.get(0).equals("survey") || other.table("survey").has(path.get(1))) {
                file = file.with(simulatedFile(each.getKey()), path.toArray(new String[0]));
            }
        }
        return file;
    }
}
