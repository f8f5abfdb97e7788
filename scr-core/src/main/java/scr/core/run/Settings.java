package scr.core.run;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import scr.api.data.Location;
import scr.core.spec.Document;

/** How to sample: an immutable set of values, any of which may be left to its default. */
public final class Settings {
    private static final int DEFAULT_CHAINS = 4;
    private static final int DEFAULT_MIN_ESS = 400;

    private final Map<Setting, Long> values = new EnumMap<>(Setting.class);

    private Settings(Map<Setting, Long> values) {
        this.values.putAll(values);
    }

    /** Returns settings that state nothing. */
    public static Settings none() {
        return new Settings(Map.of());
    }

    /** Reads a {@code [sampling]} table. */
    public static Settings of(Document table) {
        Settings settings = none();
        for (String key : table.keys()) {
            Object value = Objects.requireNonNull(table.get(key));
            String text = value instanceof String string ? string : Document.show(value);
            settings = settings.with(Setting.named(key, table.location(key)), text, table.location(key));
        }
        return settings;
    }

    /** Returns these settings with one more, as a user wrote it at the given place. */
    public Settings with(Setting setting, String text, Location where) {
        Settings changed = new Settings(values);
        changed.values.put(setting, setting.parse(text, where));
        return changed;
    }

    /** Returns these settings with one more. A time is in milliseconds. */
    public Settings with(Setting setting, long value) {
        return with(setting, setting.format(value), Location.of("sampling"));
    }

    /** Returns these settings, with those of {@code base} wherever these state none. */
    public Settings over(Settings base) {
        // Asking for an effective sample size sets aside a fixed length that was asked for earlier.
        Settings merged = new Settings(base.values);
        if (has(Setting.MIN_ESS)) {
            merged.values.remove(Setting.DRAWS);
        }
        merged.values.putAll(values);
        return merged;
    }

    /** Returns whether a value is stated. */
    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    /** Returns a value that is stated. */
    public long get(Setting setting) {
        return Objects.requireNonNull(values.get(setting), setting.key());
    }

    /** Fixes the defaults that a run must remember. Left out, the seed is random. */
    Settings resolved() {
        Settings resolved = new Settings(values);
        resolved.values.putIfAbsent(Setting.SEED, ThreadLocalRandom.current().nextLong(1, 1_000_000_000));
        resolved.values.putIfAbsent(Setting.CHAINS, (long) DEFAULT_CHAINS);
        resolved.values.putIfAbsent(Setting.MIN_ESS, (long) DEFAULT_MIN_ESS);
        return resolved;
    }

    int chains() {
        return (int) get(Setting.CHAINS);
    }

    int minEss() {
        return (int) get(Setting.MIN_ESS);
    }

    int threads() {
        long cores = Runtime.getRuntime().availableProcessors();
        return (int) Math.min(chains(), values.getOrDefault(Setting.THREADS, cores));
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        values.forEach((key, value) -> json.put(key.key(), key == Setting.MAX_TIME ? key.format(value) : value));
        return json;
    }

    static Settings fromJson(Map<String, ?> json, Location where) {
        Settings settings = none();
        for (Map.Entry<String, ?> entry : json.entrySet()) {
            settings = settings.with(Setting.named(entry.getKey(), where), String.valueOf(entry.getValue()), where);
        }
        return settings;
    }
}
