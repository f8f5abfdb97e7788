package scr.core.spec;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.model.Settings;

/**
 * A table of a {@link Document} as one reader sees it. It remembers what was asked for, so that the defaults can be
 * reported and whatever nobody read can be refused. Not thread-safe.
 */
public final class Section implements Settings {
    private final Document document;
    private final String path;
    private final String name;
    private final String title;
    private final Map<String, Section> opened = new LinkedHashMap<>();
    private final Map<String, Object> defaults = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> settled = new HashSet<>();

    private Section(Document document, String path, String name, String title) {
        this.document = document;
        this.path = path;
        this.name = name;
        this.title = title;
    }

    /** Returns a view of a whole file. */
    public static Section of(Document file) {
        return new Section(file, "", "", "The top level of the file");
    }

    /** Returns a view of the arguments of a call, such as {@code re(cluster)}. */
    public static Section ofCall(Document arguments, String path, String function) {
        return new Section(arguments, path, function, function + "()");
    }

    /** Returns a view of an analysis's options. */
    public static Section ofOptions(Document options, String analysis) {
        return new Section(options, "", analysis, "The analysis '" + analysis + "'");
    }

    /** Returns what the user wrote. */
    public Document document() {
        return document;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> keys() {
        return document.keys();
    }

    @Override
    public boolean has(String key) {
        known.add(key);
        return document.has(key);
    }

    @Override
    public double number(String key) {
        return toNumber(key, required(key));
    }

    @Override
    public double number(String key, double fallback) {
        return isDefault(key, fallback) ? fallback : number(key);
    }

    @Override
    public int integer(String key, int fallback) {
        if (isDefault(key, fallback)) {
            return fallback;
        }
        double value = number(key);
        if (value != (int) value) {
            throw mistyped(key, "a whole number below two billion", "Write a number such as 100.");
        }
        return (int) value;
    }

    @Override
    public long whole(String key, long fallback) {
        if (isDefault(key, fallback)) {
            return fallback;
        }
        return required(key) instanceof Long exact ? exact : integer(key, 0);
    }

    @Override
    public double[] numbers(String key) {
        Object value = required(key);
        List<?> values = value instanceof List<?> list ? list : List.of(value);
        return values.stream().mapToDouble(each -> toNumber(key, each)).toArray();
    }

    @Override
    public String text(String key) {
        if (required(key) instanceof String text) {
            return text;
        }
        throw mistyped(key, "text", "Write it in quotes.");
    }

    @Override
    public String text(String key, String fallback) {
        return isDefault(key, fallback) ? fallback : text(key);
    }

    @Override
    public List<String> texts(String key) {
        Object value = has(key) ? required(key) : List.of();
        return (value instanceof List<?> list ? list : List.of(value))
                .stream().map(Object::toString).toList();
    }

    @Override
    public String choice(String key, String... options) {
        String value = text(key, options[0]);
        if (!List.of(options).contains(value)) {
            throw error(
                    key,
                    "'" + key + "' cannot be " + Document.show(value) + ".",
                    Names.suggest(value, List.of(options)));
        }
        return value;
    }

    @Override
    public boolean flag(String key, boolean fallback) {
        if (isDefault(key, fallback)) {
            return fallback;
        }
        if (required(key) instanceof Boolean flag) {
            return flag;
        }
        throw mistyped(key, "true or false", "Write true or false, in lower case and without quotes.");
    }

    @Override
    public Section table(String key) {
        known.add(key);
        settled.add(key);
        String inner = path.isEmpty() ? key : path + "." + key;
        return opened.computeIfAbsent(key, k -> new Section(document.table(k), inner, k, "[" + inner + "]"));
    }

    @Override
    public Location location(String key) {
        return document.location(key);
    }

    /** Returns whether a key's value was asked for. */
    public boolean wasRead(String key) {
        return settled.contains(key);
    }

    /** Records a value that was chosen for the user. */
    public void setDefault(String key, Object value) {
        defaults.put(key, value);
    }

    /** Takes every key of this table as read, for one whose reader does its own checking. */
    public void acceptAll() {
        settled.addAll(keys());
    }

    /** Reports each key that is not among the valid ones. */
    public void check(Collection<String> valid, Problems problems) {
        known.addAll(valid);
        for (String key : keys()) {
            if (settled.add(key) && !valid.contains(key)) {
                refuse(key, valid, problems);
            }
        }
    }

    /** Reports each key, here and in the tables that were opened, that was neither read nor checked. */
    public void checkUnread(Problems problems) {
        for (String key : keys()) {
            if (settled.add(key)) {
                refuse(key, known.stream().filter(other -> !other.equals(key)).toList(), problems);
            }
        }
        opened.values().forEach(inner -> inner.checkUnread(problems));
    }

    /** Returns what the user wrote together with the defaults that were used, as nested maps. */
    public Map<String, Object> resolved() {
        Map<String, Object> map = document.toMap();
        defaults.forEach(map::putIfAbsent);
        opened.forEach((key, inner) -> {
            Map<String, Object> content = inner.resolved();
            if (!content.isEmpty()) {
                map.put(key, content);
            }
        });
        return map;
    }

    private void refuse(String key, Collection<String> valid, Problems problems) {
        String remedy = valid.isEmpty() ? "Remove it." : Names.suggest(key, valid);
        boolean isTable = path.isEmpty() && document.get(key) instanceof Document;
        String message = isTable ? "The table [" + key + "] has no use here." : title + " has no key '" + key + "'.";
        problems.add(location(key), message, remedy);
    }

    private boolean isDefault(String key, Object fallback) {
        if (has(key)) {
            return false;
        }
        // NaN and the empty text stand for "none", which is no value to report.
        if (!fallback.equals("") && !(fallback instanceof Double number && !Double.isFinite(number))) {
            defaults.put(key, fallback);
        }
        return true;
    }

    private Object required(String key) {
        known.add(key);
        settled.add(key);
        Object value = document.get(key);
        if (value == null) {
            throw error(key, title + " needs '" + key + "'.", "Add it.");
        }
        return value;
    }

    private double toNumber(String key, Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw mistyped(key, "a finite number", "Write a number such as 2.5, without quotes or units.");
    }

    private InputException mistyped(String key, String expected, String remedy) {
        return error(
                key, "'" + key + "' must be " + expected + ", but is " + Document.show(required(key)) + ".", remedy);
    }
}
