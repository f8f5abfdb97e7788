package scr.core.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Curve;
import scr.core.engine.Model;
import scr.core.spec.Document;
import scr.support.text.Numbers;

/** One chain's model, and what can be said about it. All but {@link #model} is the same in every chain of a run. */
public final class Composition {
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
            if (dot > 0 && ModelFileCheck.TABLES.contains(name.substring(0, dot))) {
                Object shown = value == Math.rint(value) ? (Object) value.longValue() : value;
                assembly.root.table(name.substring(0, dot)).setDefault(name.substring(dot + 1), shown);
            }
        });
        assembly.inputs.resolvedHabitat().forEach(assembly.root.table("habitat")::setDefault);
        Map<String, Object> resolved = assembly.root.resolved();
        resolved.put("priors", assembly.parameters.resolved());
        return resolved;
    }

    /** Returns the data in words: sessions, habitat and each survey's tables. */
    public List<String> data() {
        Habitat habitat = model().habitat();
        String unit = habitat.units().isEmpty() ? "units" : habitat.units();
        Double buffer = assembly.automatic.get(Assembly.BUFFER);
        List<String> lines = new ArrayList<>();
        lines.add(assembly.inputs.sessions().inWords() + ".");
        lines.add("Habitat: " + Numbers.format(habitat.area(), 5) + " square " + unit + " in "
                + Numbers.count(habitat.cells(), "cell")
                + (buffer == null ? "" : ", within an automatic buffer of " + Numbers.format(buffer, 4) + " " + unit)
                + ".");
        lines.add("Detectors are about " + Numbers.format(assembly.inputs.spacing(), 3) + " " + unit + " apart.");
        lines.addAll(assembly.inputs.inWords());
        if (!assembly.simulating) {
            lines.add(Numbers.count(model().lives().seen(), "individual") + " on record.");
        }
        return lines;
    }

    /** Returns the model in words: what the parts say of themselves, then each formula that is not constant. */
    public List<String> sentences() {
        return Stream.concat(assembly.sentences.stream(), assembly.predictors.inWords().stream())
                .toList();
    }

    /** Returns the parts' own curves and then the covariates' effects, laid out for the model's current state. */
    public List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        assembly.curves.forEach(curve -> curves.add(curve.get()));
        curves.addAll(assembly.predictors.effects(model()));
        return curves;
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

    /** Returns whether any formula reads the covariate of sessions or of the habitat that a premise replaced. */
    public boolean readsAssumed(String covariate) {
        return assembly.covariates.readsAssumed(covariate);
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

    /** Returns a simulated table in the coordinates of the user's own tables, which may be degrees. */
    public Table asWritten(Table simulated) {
        return assembly.inputs.landscape().restore(simulated);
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
        Double buffer = assembly.automatic.get(Assembly.BUFFER);
        if (buffer != null && Stream.of("bounds", "grid", "polygon", "buffer").noneMatch(other.table("habitat")::has)) {
            file = file.with(buffer, "habitat", "buffer");
        }
        Timeline sessions = assembly.inputs.sessions();
        if (!file.table("population").has("sessions") && sessions.count() > 1) {
            file = file.with(sessions.labels(), "population", "sessions");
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
