package scr.api.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable TOML table that knows where each key was written. A value is a {@code String}, {@code Long}, {@code
 * Double}, {@code Boolean}, {@code Document}, or a {@code List} of those.
 *
 * @since 0.2.0
 */
public final class Document {

    private final Location start;
    private final Map<String, Entry> entries;

    private record Entry(Object value, Location location) {}

    private Document(Location start, Map<String, Entry> entries) {
        this.start = start;
        this.entries = entries;
    }

    /** Returns a table with no keys. */
    public static Document empty(Location start) {
        return new Document(start, Map.of());
    }

    /** Returns a table of these values, in their order, each key at the place that {@code locations} gives. */
    public static Document of(Location start, Map<String, ?> values, Function<String, Location> locations) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        values.forEach((key, value) -> entries.put(key, new Entry(normal(value), locations.apply(key))));
        return new Document(start, entries);
    }

    /** Returns the keys, in the order written. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** Returns whether there is such a key. */
    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Returns a key's value, if it has one. */
    public @Nullable Object get(String key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.value();
    }

    /** Returns where the table starts. */
    public Location location() {
        return start;
    }

    /** Returns where a key stands, or where the table starts if there is no such key. */
    public Location location(String key) {
        Entry entry = entries.get(key);
        return entry == null ? start : entry.location();
    }

    /** Returns a nested table, which is empty if it was left out. Any other value is an error. */
    public Document table(String key) {
        Object value = get(key);
        if (value == null) {
            return empty(start);
        }
        if (value instanceof Document table) {
            return table;
        }
        throw InputException.at(
                location(key),
                "'" + key + "' must be a table, but is " + show(value) + ".",
                "Start it with its name in single square brackets, on a line of its own.");
    }

    /** Returns a copy with a value at a path of keys. Tables are made as needed. */
    public Document with(Object value, String... path) {
        Object inner = path.length == 1 ? normal(value) : table(path[0]).with(value, rest(path));
        return put(path[0], new Entry(inner, location(path[0])));
    }

    /** Returns a copy without the key at a path. */
    public Document without(String... path) {
        if (!has(path[0])) {
            return this;
        }
        if (path.length > 1) {
            return with(table(path[0]).without(rest(path)), path[0]);
        }
        Map<String, Entry> copy = new LinkedHashMap<>(entries);
        copy.remove(path[0]);
        return new Document(start, copy);
    }

    /** Returns a copy in which another's keys take the place of these, table by table, keeping their own locations. */
    public Document merge(Document other) {
        Map<String, Entry> copy = new LinkedHashMap<>(entries);
        other.entries.forEach((key, entry) -> copy.put(
                key,
                get(key) instanceof Document mine && entry.value() instanceof Document theirs
                        ? new Entry(mine.merge(theirs), location(key))
                        : entry));
        return new Document(start, copy);
    }

    /** Returns a copy whose nested tables are spelled out as dotted keys, so that {@code a.b} means {@code "a.b"}. */
    public Document flatten() {
        Map<String, Entry> flat = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            Map<String, Entry> inner =
                    entry.value() instanceof Document table ? table.flatten().entries : Map.of("", entry);
            inner.forEach((tail, leaf) -> {
                String name = tail.isEmpty() ? key : key + "." + tail;
                if (flat.put(name, leaf) != null) {
                    throw InputException.at(leaf.location(), "'" + name + "' is given twice.", "Remove one.");
                }
            });
        });
        return new Document(start, flat);
    }

    /** Returns the content as nested maps, lists, strings, numbers and booleans. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        entries.forEach((key, entry) -> map.put(key, plain(entry.value())));
        return map;
    }

    /** Returns the content as TOML. */
    public String toToml() {
        return TomlWriter.write(this);
    }

    /** Returns a value as it is written in TOML, shortened for a message. */
    public static String show(Object value) {
        String text = value instanceof Document ? "a table" : TomlWriter.value(value);
        return text.length() > 80 ? text.substring(0, 77) + "..." : text;
    }

    private Document put(String key, Entry entry) {
        Map<String, Entry> copy = new LinkedHashMap<>(entries);
        copy.put(key, entry);
        return new Document(start, copy);
    }

    private static String[] rest(String[] path) {
        return Arrays.copyOfRange(path, 1, path.length);
    }

    private static Object normal(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Document::normal).toList();
        }
        return value instanceof Integer whole ? Long.valueOf(whole.longValue()) : value;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Document::plain).toList();
        }
        return value instanceof Document table ? table.toMap() : value;
    }
}
