package scr.core.run;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import scr.api.data.Document;
import scr.api.data.Location;

/** How to sample: an immutable set of values, any of which may be left to its default. */
public final class SamplingSettings {
    private static final int DEFAULT_CHAINS = 4;
    private static final int DEFAULT_MIN_ESS = 400;

    /** An estimator's draws are independent, and serve only reports and predictions. */
    private static final int ESTIMATOR_DRAWS = 1000;

    /** The values of {@code sampler} and {@code method} that leave the choice as it is by default. */
    static final String AUTOMATIC = "auto";

    static final String POSTERIOR = "mcmc";

    private final Map<SamplingSetting, Object> values = new EnumMap<>(SamplingSetting.class);

    /** A name as the user wrote it, and where. */
    record Name(String text, Location where) {}

    private SamplingSettings(Map<SamplingSetting, Object> values) {
        this.values.putAll(values);
    }

    /** Returns settings that state nothing. */
    public static SamplingSettings none() {
        return new SamplingSettings(Map.of());
    }

    /** Reads a {@code [sampling]} table. */
    public static SamplingSettings of(Document table) {
        SamplingSettings settings = none();
        for (String key : table.keys()) {
            Object value = Objects.requireNonNull(table.get(key));
            String text = value instanceof String string ? string : Document.show(value);
            settings = settings.with(SamplingSetting.named(key, table.location(key)), text, table.location(key));
        }
        return settings;
    }

    /** Returns these settings with one more, as a user wrote it at the given place. */
    public SamplingSettings with(SamplingSetting setting, String text, Location where) {
        SamplingSettings changed = new SamplingSettings(values);
        changed.values.put(setting, setting.isName() ? new Name(text.strip(), where) : setting.parse(text, where));
        return changed;
    }

    /** Returns these settings with one more. A time is in milliseconds. */
    public SamplingSettings with(SamplingSetting setting, long value) {
        return with(setting, setting.format(value), Location.of("sampling"));
    }

    /** Returns these settings, with those of {@code base} wherever these state none. */
    public SamplingSettings over(SamplingSettings base) {
        // Asking for an effective sample size sets aside a fixed length that was asked for earlier.
        SamplingSettings merged = new SamplingSettings(base.values);
        if (has(SamplingSetting.MIN_ESS)) {
            merged.values.remove(SamplingSetting.DRAWS);
        }
        merged.values.putAll(values);
        return merged;
    }

    /** Returns whether a value is stated. */
    public boolean has(SamplingSetting setting) {
        return values.containsKey(setting);
    }

    /** Returns a value that is stated. */
    public long get(SamplingSetting setting) {
        return (Long) Objects.requireNonNull(values.get(setting), setting.key());
    }

    /** Returns the sampler that is asked for, if any. */
    Optional<Name> sampler() {
        return name(SamplingSetting.SAMPLER, AUTOMATIC);
    }

    /** Returns the estimator that is asked for, unless the posterior is to be sampled. */
    Optional<Name> estimator() {
        return name(SamplingSetting.METHOD, POSTERIOR);
    }

    private Optional<Name> name(SamplingSetting setting, String none) {
        return Optional.ofNullable((Name) values.get(setting))
                .filter(name -> !name.text().equals(none));
    }

    /** Fixes the defaults that a run must remember. Left out, the seed is random. */
    public SamplingSettings resolved() {
        SamplingSettings resolved = new SamplingSettings(values);
        resolved.values.putIfAbsent(
                SamplingSetting.SEED, ThreadLocalRandom.current().nextLong(1, 1_000_000_000));
        resolved.values.putIfAbsent(SamplingSetting.CHAINS, (long) DEFAULT_CHAINS);
        if (estimator().isPresent()) {
            resolved.values.putIfAbsent(SamplingSetting.WARMUP, 0L);
            if (!has(SamplingSetting.MIN_ESS)) {
                resolved.values.putIfAbsent(SamplingSetting.DRAWS, (long) ESTIMATOR_DRAWS / resolved.chains());
            }
        }
        resolved.values.putIfAbsent(SamplingSetting.MIN_ESS, (long) DEFAULT_MIN_ESS);
        return resolved;
    }

    int chains() {
        return (int) get(SamplingSetting.CHAINS);
    }

    int minEss() {
        return (int) get(SamplingSetting.MIN_ESS);
    }

    int threads() {
        long cores = Runtime.getRuntime().availableProcessors();
        return (int) Math.min(chains(), (Long) values.getOrDefault(SamplingSetting.THREADS, cores));
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        values.forEach((key, value) -> json.put(
                key.key(),
                value instanceof Name name
                        ? name.text()
                        : key == SamplingSetting.MAX_TIME ? key.format((Long) value) : value));
        return json;
    }

    static SamplingSettings fromJson(Map<String, ?> json, Location where) {
        SamplingSettings settings = none();
        for (Map.Entry<String, ?> entry : json.entrySet()) {
            settings = settings.with(
                    SamplingSetting.named(entry.getKey(), where), String.valueOf(entry.getValue()), where);
        }
        return settings;
    }
}
