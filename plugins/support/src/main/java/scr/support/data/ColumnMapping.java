package scr.support.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.api.data.Table;

/**
 * The user's word on which column is which: {@code NAME = "header"} for every table that has the header, or the same
 * within a table named after one file. {@code NAME = false} says that no column is that. It notes what it has renamed.
 * Thread-safe.
 *
 * @since 0.2.0
 */
public final class ColumnMapping {
    /** What is put before the name of a column that would otherwise be mistaken for another. */
    private static final String SET_ASIDE = "other.";

    private final Document mapping;
    private final Set<String> used = new HashSet<>();
    private final Map<List<String>, String> headers = new HashMap<>();

    /** Checks a mapping. */
    public ColumnMapping(Document mapping) {
        this.mapping = mapping;
        check(mapping, true);
    }

    private static void check(Document table, boolean top) {
        for (String key : table.keys()) {
            Object value = Objects.requireNonNull(table.get(key));
            if (top && value instanceof Document inner) {
                check(inner, false);
            } else if (!(value instanceof String) && !value.equals(false)) {
                throw InputException.at(
                        table.location(key),
                        "The column for '" + key + "' cannot be " + Document.show(value) + ".",
                        "Give its header in quotes, or false if there is none. A file's name needs quotes too, as in [columns.\"effort.csv\"].");
            }
        }
    }

    /** Returns a table, which the user calls by a name, with its columns renamed. */
    public synchronized Table apply(String name, Table table) {
        Document own = own(name);
        used.add(name);
        Map<String, String> names = new LinkedHashMap<>();
        for (Document part : List.of(mapping, own)) {
            for (String key : part.keys()) {
                if (part == own || !own.has(key)) {
                    rename(table, part, key, names);
                }
            }
        }
        names.forEach((header, key) -> headers.put(List.of(table.source(), key), header));
        return Tables.renamed(table, names);
    }

    private void rename(Table table, Document part, String key, Map<String, String> names) {
        if (part.get(key) instanceof String header) {
            Optional<String> found = table.columns().stream()
                    .filter(header::equals)
                    .findFirst()
                    .or(() -> table.columns().stream()
                            .filter(header::equalsIgnoreCase)
                            .findFirst());
            if (found.isPresent()) {
                used.add(key);
                table.columns().stream()
                        .filter(key::equals)
                        .forEach(other -> names.putIfAbsent(other, SET_ASIDE + other));
                names.put(found.get(), key);
            } else if (part != mapping) {
                throw InputException.at(
                        part.location(key),
                        table.source() + " has no column '" + header + "'.",
                        Names.suggest(header, table.columns()));
            }
        } else if (part.get(key) instanceof Boolean) {
            used.add(key);
            table.columns().stream()
                    .filter(other -> Table.builder("", other).build().has(key))
                    .forEach(other -> names.putIfAbsent(other, SET_ASIDE + other));
        }
    }

    private Document own(String name) {
        return mapping.get(name) instanceof Document inner ? inner : Document.empty(mapping.location());
    }

    /** Returns whether the user says that a table has no such column. */
    public boolean denies(String name, String column) {
        return (own(name).has(column) ? own(name) : mapping).get(column) instanceof Boolean;
    }

    /** Returns the header that a column of a table has in the user's file. */
    public synchronized String header(Table table, String column) {
        return headers.getOrDefault(List.of(table.source(), column), column);
    }

    /** Returns a problem for each entry that no table has matched so far. */
    public synchronized List<Problem> unused() {
        return mapping.keys().stream()
                .filter(key -> !used.contains(key))
                .map(key -> new Problem(
                        mapping.location(key),
                        mapping.get(key) instanceof String header
                                ? "No table has the column '" + header + "' that is given for '" + key + "'."
                                : "Columns are given for '" + key + "', but no table of that name is read.",
                        "Correct the name, or remove it."))
                .toList();
    }
}
