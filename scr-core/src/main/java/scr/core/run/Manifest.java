package scr.core.run;

import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.core.compose.Composition;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;
import scr.support.io.AtomicFiles;
import scr.support.io.InputCopies;
import scr.support.io.Json;

/** The content of {@code run.json}: what was fitted, with what, and how it went. */
final class Manifest {
    private static final String FORMAT = "scr-run";
    private static final int VERSION = 1;

    /** Any other key is a plugin's note on the draws, and goes when they change. */
    private static final Set<String> OWN_KEYS = Set.of(
            "format",
            "format_version",
            "reading_rules",
            "product_version",
            "java_version",
            "started",
            "status",
            "converged",
            "method",
            StoredEstimates.KEY,
            "seed",
            "settings",
            "automatic",
            "restarts",
            "model",
            "description",
            "inputs",
            "plugins",
            "continued",
            "outputs",
            "stopped_by",
            "sampling",
            "timings",
            "warnings");

    private final Map<String, Object> json;
    private final @Nullable Path home;
    private final Path folder;

    private Manifest(Map<String, Object> json, @Nullable Path home) {
        this.json = json;
        this.home = home;
        folder = Objects.requireNonNullElse(home, Path.of(""));
    }

    /** Starts that of a run in a folder, or with none in memory. */
    static Manifest of(SamplingSettings settings, @Nullable Path folder) {
        Manifest manifest = new Manifest(new LinkedHashMap<>(), folder);
        manifest.put("format", FORMAT);
        manifest.put("format_version", VERSION);
        manifest.put("reading_rules", DataFiles.RULES);
        manifest.put("product_version", Registry.VERSION);
        manifest.put("java_version", Runtime.version().toString());
        manifest.put("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        manifest.begin(settings);
        manifest.put("automatic", Map.of());
        manifest.put("restarts", 0);
        return manifest;
    }

    /** Returns whether a folder holds a run of any version. */
    static boolean isIn(Path folder) throws IOException {
        Path file = folder.resolve(RunFolder.MANIFEST);
        try {
            return Files.isRegularFile(file) && FORMAT.equals(Json.read(file).get("format"));
        } catch (CharConversionException e) {
            return false;
        }
    }

    static Manifest read(Path folder) throws IOException {
        Location where = Location.of(folder.toString());
        Path file = folder.resolve(RunFolder.MANIFEST);
        if (!Files.isRegularFile(file)) {
            throw InputException.at(
                    where,
                    Files.exists(folder)
                            ? "This is not a run's folder: it has no run.json."
                            : "There is no such folder.",
                    "Name a folder that 'scr fit' wrote.");
        }
        if (!isIn(folder)) {
            throw damaged(folder, "it is not the JSON that scr writes");
        }
        Manifest manifest = new Manifest(Json.read(file), folder);
        if (manifest.get("format_version", Number.class).intValue() > VERSION
                || manifest.readingRules() > DataFiles.RULES) {
            throw InputException.at(
                    where,
                    "This run was written by scr " + manifest.text("product_version") + ".",
                    "Upgrade to read it.");
        }
        return manifest;
    }

    static InputException damaged(Path folder, String how) {
        return InputException.at(
                Location.of(folder.resolve(RunFolder.MANIFEST).toString()),
                "The file is damaged: " + how + ".",
                "Put back the original, or fit "
                        + folder.resolve(RunFolder.INPUTS).resolve(InputCopies.MODEL) + " again.");
    }

    void write(Path to) throws IOException {
        AtomicFiles.write(to.resolve(RunFolder.MANIFEST), out -> Json.write(json, out));
    }

    Map<String, Object> json() {
        return Collections.unmodifiableMap(json);
    }

    void put(String key, Object value) {
        json.put(key, value);
    }

    void annotate(String key, Object value) {
        if (OWN_KEYS.contains(key)) {
            throw new IllegalArgumentException("'" + key + "' is one of the run's own keys");
        }
        put(key, value);
    }

    Optional<Path> folder() {
        return Optional.ofNullable(home);
    }

    Location location() {
        return Location.of(home == null ? "the run" : home.toString());
    }

    /** Returns whether the folder still holds the run that this describes, at the same length. */
    boolean isAsStored() throws IOException {
        Manifest stored = read(folder);
        return stored.finished()
                && stored.draws() == draws()
                && stored.text("started").equals(text("started"))
                && stored.settings().get(SamplingSetting.SEED) == settings().get(SamplingSetting.SEED);
    }

    /** Records that sampling is under way. */
    void begin(SamplingSettings settings) {
        json.keySet().retainAll(OWN_KEYS);
        put("status", "running");
        put("converged", false);
        put("method", settings.estimator().map(SamplingSettings.Name::text).orElse(SamplingSettings.POSTERIOR));
        put("seed", settings.get(SamplingSetting.SEED));
        put("settings", settings.toJson());
    }

    /** Records the model as it was composed. */
    void describe(Composition composition, List<String> sampling) {
        put("model", composition.resolved());
        put(
                "description",
                object(
                        "data",
                        composition.data(),
                        "model",
                        composition.sentences(),
                        "priors",
                        composition.priors(),
                        "sampling",
                        sampling));
    }

    /** Records how sampling went. */
    void finish(RunState runState, StopReason stop, boolean converged, List<String> warnings) {
        Schedule schedule = runState.schedule();
        put("status", "finished");
        put("converged", converged);
        put("stopped_by", stop.key());
        put(
                "sampling",
                object(
                        "chains",
                        settings().chains(),
                        "warmup",
                        schedule.warmup(),
                        "draws",
                        schedule.draws(),
                        "thin",
                        schedule.thin()));
        put(
                "timings",
                object(
                        "warmup_seconds",
                        millis(runState.warmupSeconds()),
                        "sampling_seconds",
                        millis(runState.samplingSeconds())));
        put("warnings", List.copyOf(warnings));
    }

    private static double millis(double seconds) {
        return Math.round(seconds * 1e3) / 1e3;
    }

    boolean finished() {
        return text("status").equals("finished");
    }

    boolean stoppedBy(StopReason stop) {
        return finished() && text("stopped_by").equals(stop.key());
    }

    boolean converged() {
        return get("converged", Boolean.class);
    }

    /** Returns the draws per chain in draws.csv; 0 before it is first written. */
    int draws() {
        return json.containsKey("sampling")
                ? child("sampling").get("draws", Number.class).intValue()
                : 0;
    }

    List<String> warnings() {
        return texts("warnings");
    }

    List<String> outputs() {
        return texts("outputs");
    }

    SamplingSettings settings() {
        Location where = Location.of(folder.resolve(RunFolder.MANIFEST).toString());
        return SamplingSettings.fromJson(child("settings").json, where).resolved();
    }

    /** Returns the automatic settings that reviews have revised. */
    Map<String, Double> automatic() {
        Manifest values = child("automatic");
        Map<String, Double> automatic = new TreeMap<>();
        values.json
                .keySet()
                .forEach(key -> automatic.put(key, values.get(key, Number.class).doubleValue()));
        return automatic;
    }

    /** Returns the version of the rules by which the run's files were interpreted. */
    int readingRules() {
        return json.containsKey("reading_rules")
                ? get("reading_rules", Number.class).intValue()
                : 1;
    }

    int restarts() {
        return get("restarts", Number.class).intValue();
    }

    void restart(Map<String, Double> revisions) {
        Map<String, Double> automatic = automatic();
        automatic.putAll(revisions);
        put("automatic", automatic);
        put("restarts", restarts() + 1);
        json.remove("sampling");
    }

    List<Inputs.Entry> inputs() {
        List<Inputs.Entry> entries = children("inputs").stream()
                .map(each -> new Inputs.Entry(
                        each.text("name"), each.text("original"), each.text("copy"), each.text("sha256")))
                .toList();
        if (entries.isEmpty()) {
            throw damaged(folder, "it lists no model");
        }
        return entries;
    }

    void setInputs(List<Inputs.Entry> entries) {
        put(
                "inputs",
                entries.stream()
                        .map(each -> object(
                                "name",
                                each.name(),
                                "original",
                                each.original(),
                                "copy",
                                each.copy(),
                                "sha256",
                                each.sha256()))
                        .toList());
    }

    void setPlugins(List<PluginInfo> plugins) {
        put(
                "plugins",
                plugins.stream()
                        .map(UsedPlugins.Entry::of)
                        .map(each -> object(
                                "id",
                                each.id(),
                                "version",
                                each.version(),
                                "sha256",
                                each.sha256(),
                                "bundled",
                                Boolean.TRUE.equals(each.bundled()),
                                "content",
                                each.content()))
                        .toList());
    }

    UsedPlugins plugins() {
        return new UsedPlugins(
                children("plugins").stream()
                        .map(each -> new UsedPlugins.Entry(
                                each.text("id"),
                                each.text("version"),
                                each.text("sha256"),
                                each.json.containsKey("bundled") ? each.get("bundled", Boolean.class) : null,
                                each.json.containsKey("content") ? each.text("content") : ""))
                        .toList(),
                location());
    }

    /** Records that this build takes over from another, once each chain has so many draws. */
    void takeOver(int draws) {
        Set<Object> all =
                new LinkedHashSet<>(json.containsKey("continued") ? (List<?>) get("continued", List.class) : List.of());
        all.add(object("product_version", Registry.VERSION, "after_draws", draws));
        put("continued", List.copyOf(all));
    }

    /** Returns the keys of the priors, in the order of the parameters when the run began. */
    List<String> priorKeys() {
        return List.copyOf(child("model").child("priors").json.keySet());
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return object;
    }

    private String text(String key) {
        return get(key, String.class);
    }

    private List<String> texts(String key) {
        List<?> items = json.containsKey(key) ? get(key, List.class) : List.of();
        return items.stream().map(String::valueOf).toList();
    }

    private Manifest child(String key) {
        return wrap(key, json.get(key));
    }

    private List<Manifest> children(String key) {
        List<?> items = get(key, List.class);
        return items.stream().map(item -> wrap(key, item)).toList();
    }

    private Manifest wrap(String key, @Nullable Object value) {
        Map<?, ?> map = cast(key, value, Map.class);
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((name, item) -> copy.put(String.valueOf(name), item));
        return new Manifest(copy, folder);
    }

    private <T> T get(String key, Class<T> type) {
        return cast(key, json.get(key), type);
    }

    private <T> T cast(String key, @Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw damaged(folder, "'" + key + "' is missing or of the wrong kind");
        }
        return type.cast(value);
    }
}
