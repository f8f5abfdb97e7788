package scr.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of text cells that remembers where each row came from.
 *
 * <p>Ask for a column by its standard name. The lookup prefers the exact header, then ignores letter case, spaces and
 * punctuation, and then accepts the usual synonyms, such as {@code trap} for {@code detector} and {@code easting} for
 * {@code x}.
 *
 * @since 0.1.0
 */
public final class Table {
    private final Location header;
    private final List<String> names;
    private final List<Column> columns = new ArrayList<>();
    private final int[] lines;

    /** Readers ask for the same few names on every row. */
    private final Map<String, List<String>> lookups = new ConcurrentHashMap<>();

    private Table(Builder builder) {
        header = builder.header;
        names = builder.names;
        lines = Arrays.copyOf(builder.lines, builder.rows);
        for (int c = 0; c < names.size(); c++) {
            List<String> cells = List.copyOf(builder.cells.get(c));
            columns.add(new Column(names.get(c), lines.length, cells::get, this::location));
        }
    }

    /** Starts a table whose header is line 1 of the named source. */
    public static Builder builder(String source, String... columns) {
        return builder(new Location(source, 1), List.of(columns));
    }

    /** Starts a table whose header is at the given place. */
    public static Builder builder(Location header, List<String> columns) {
        return new Builder(header, columns);
    }

    /** Returns the file as the user named it. */
    public String source() {
        return header.file();
    }

    /** Returns the number of rows, not counting the header. */
    public int rows() {
        return lines.length;
    }

    /** Returns the columns' names as the file has them, in its order. */
    public List<String> columns() {
        return names;
    }

    /** Returns whether a column goes by this name. */
    public boolean has(String name) {
        return !matching(name).isEmpty();
    }

    /** Returns the column that goes by this name, if any. Several equally good matches are an error. */
    public Optional<Column> find(String name) {
        List<String> matches = matching(name);
        if (matches.size() > 1) {
            throw InputException.at(
                    header,
                    "The columns '" + String.join("' and '", matches) + "' could each be '" + name + "'.",
                    "Rename the right one to '" + name + "'.");
        }
        return matches.stream().findFirst().map(match -> columns.get(names.indexOf(match)));
    }

    /** Returns the column that goes by this name. Its absence is an error that gives the nearest name. */
    public Column column(String name) {
        return find(name).orElseThrow(() -> absent(name));
    }

    /** Returns where a row was read. Rows count from 0. */
    public Location location(int row) {
        return new Location(header.file(), lines[row]);
    }

    private List<String> matching(String name) {
        return lookups.computeIfAbsent(name, wanted -> Headers.matching(wanted, names));
    }

    private InputException absent(String name) {
        String remedy = Names.nearest(name, names)
                .map(near -> "Did you mean '" + near + "'? If so, make the names agree.")
                .orElse("Add it, or name it in the header row.");
        List<String> shown = names.stream().limit(20).map(Cells::quote).toList();
        return InputException.at(
                header, "There is no column '" + name + "' among " + String.join(", ", shown) + ".", remedy);
    }

    /** Gathers the rows of a table. */
    public static final class Builder {
        private static final int POOLED = 1 << 16;

        private final Location header;
        private final List<String> names;
        private final List<List<String>> cells = new ArrayList<>();

        /** Field tables repeat a few labels many times, so equal cells share one string. */
        private final Map<String, String> pool = new HashMap<>();

        private int[] lines = new int[16];
        private int rows;

        private Builder(Location header, List<String> columns) {
            this.header = header;
            names = columns.stream().map(String::strip).toList();
            Set<String> seen = new HashSet<>();
            for (String name : names) {
                if (!seen.add(name)) {
                    throw InputException.at(
                            header, "Two columns are named " + Cells.quote(name) + ".", "Rename or remove one.");
                }
                cells.add(new ArrayList<>());
            }
        }

        /** Adds a row on the next line. Null and NaN are missing values; true and false become 1 and 0. */
        public Builder row(@Nullable Object... values) {
            List<String> texts = new ArrayList<>(values.length);
            for (Object value : values) {
                texts.add(text(value));
            }
            return rowAt((rows == 0 ? header.line() : lines[rows - 1]) + 1, texts);
        }

        /** Adds a row that was read at the given line. */
        public Builder rowAt(int line, List<String> values) {
            if (values.size() != names.size()) {
                throw InputException.at(
                        new Location(header.file(), line),
                        "This row has " + values.size() + " values, but the header has " + names.size() + ".",
                        "Give each column one value, with NA for an unknown one.");
            }
            if (rows == lines.length) {
                lines = Arrays.copyOf(lines, 2 * rows);
            }
            lines[rows++] = line;
            for (int c = 0; c < names.size(); c++) {
                String text = values.get(c).strip();
                cells.get(c)
                        .add(pool.size() < POOLED ? pool.computeIfAbsent(text, t -> t) : pool.getOrDefault(text, text));
            }
            return this;
        }

        /** Returns the table. */
        public Table build() {
            return new Table(this);
        }

        private static String text(@Nullable Object value) {
            if (value instanceof Double number) {
                return Cells.format(number);
            }
            if (value instanceof Boolean flag) {
                return flag ? "1" : "0";
            }
            return value == null ? "" : value.toString();
        }
    }
}
