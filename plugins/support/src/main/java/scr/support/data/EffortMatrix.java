package scr.support.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.support.text.Numbers;

/**
 * Effort kept as a matrix, with a row for each detector and a column for each occasion or date, or the other way round.
 * An empty cell means no effort.
 *
 * @since 0.2.0
 */
public final class EffortMatrix {
    private static final String DETECTOR = "detector";
    private static final String SESSION = "session";
    private static final String OCCASION = "occasion";
    private static final String EFFORT = "effort";
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}*)0*(\\d{1,4})");
    private static final Pattern STEMS = Pattern.compile(
            "|x|o|k|u|d|w|occ|occasion|so|day|night|week|wk|use|usage|eff|effort|op|oper|operation|visit|check");

    private final Table table;
    private final Map<Column, String> labels;
    private final String axis;

    private EffortMatrix(Table table, Map<Column, String> labels, String axis) {
        this.table = table;
        this.labels = labels;
        this.axis = axis;
    }

    /**
     * Finds the columns of occasions in a table: dates, or numbers from 1 that may follow a word.
     *
     * @param isFree whether a column has no other use
     * @param anyWord whether any word will do, as in a table that holds nothing but effort
     */
    public static Optional<EffortMatrix> byOccasion(Table table, Predicate<Column> isFree, boolean anyWord) {
        List<Column> free = Tables.columns(table).stream().filter(isFree).toList();
        Map<Column, String> dates = new LinkedHashMap<>();
        Map<String, Map<Column, String>> series = new LinkedHashMap<>();
        for (Column column : free) {
            Matcher numbered = NUMBERED.matcher(Tables.fold(column.name()));
            if (!Dates.orders(List.of(column.name())).isEmpty()) {
                dates.put(column, column.name().replaceFirst("^X(?=\\d)", ""));
            } else if (numbered.matches()
                    && (anyWord || STEMS.matcher(numbered.group(1)).matches())) {
                series.computeIfAbsent(numbered.group(1), stem -> new LinkedHashMap<>())
                        .put(column, numbered.group(2));
            }
        }
        return Stream.concat(
                        Stream.of(dates),
                        series.entrySet().stream()
                                .sorted(Comparator.comparing(
                                        each -> !STEMS.matcher(each.getKey()).matches()))
                                .map(Map.Entry::getValue)
                                .filter(found -> found.containsValue("1") || found.containsValue("2")))
                .filter(found -> found.size() > 1 && found.keySet().stream().allMatch(EffortMatrix::holdsAmounts))
                .findFirst()
                .map(found -> new EffortMatrix(table, found, OCCASION));
    }

    /** Finds a column for each of some sessions, and for any others that are labelled like them. */
    public static Optional<EffortMatrix> bySession(Table table, List<String> sessions) {
        Map<Column, String> found = new LinkedHashMap<>();
        for (Column column : Tables.columns(table)) {
            String label = column.name().replaceFirst("^X(?=\\d)", "");
            if (sessions.stream().anyMatch(each -> each.replaceAll("\\d", "0").equals(label.replaceAll("\\d", "0")))) {
                found.put(column, label);
            }
        }
        return sessions.size() > 1 && found.values().containsAll(sessions) && !table.has(SESSION)
                ? Optional.of(new EffortMatrix(table, found, SESSION))
                : Optional.empty();
    }

    /**
     * Reads a table that holds nothing but effort, if it is a matrix. One without names for its rows must have a row
     * for each detector, in their order.
     *
     * @param notes is told if the rows are matched by their order
     */
    public static Optional<EffortMatrix> of(
            Table table, List<String> detectors, Predicate<Column> isFree, Consumer<String> notes) {
        Set<String> known = Set.copyOf(detectors);
        List<Column> columns = Tables.columns(table);
        boolean transposed = columns.size() > 2
                && columns.stream().skip(1).allMatch(column -> known.contains(column.name()))
                && !table.has(DETECTOR)
                && (table.has(OCCASION) || !namesDetectors(columns.get(0), known));
        if (transposed && !known.contains(columns.get(0).name())) {
            Map<Column, String> ids = new LinkedHashMap<>();
            Table byRow = Tables.renamed(table, Map.of(columns.get(0).name(), OCCASION));
            Tables.columns(byRow).stream().skip(1).forEach(column -> ids.put(column, column.name()));
            return Optional.of(new EffortMatrix(byRow, ids, DETECTOR));
        }
        if (table.has(OCCASION) || table.has(EFFORT)) {
            return Optional.empty();
        }
        boolean headless = columns.get(0).name().equals("V1");
        if (!table.has(DETECTOR) && namesDetectors(columns.get(0), known)) {
            Map<String, String> names = new HashMap<>(Map.of(columns.get(0).name(), DETECTOR));
            for (int k = 1; headless && k < columns.size(); k++) {
                names.put(columns.get(k).name(), Integer.toString(k));
            }
            return byOccasion(Tables.renamed(table, names), isFree, true);
        }
        Optional<EffortMatrix> found = byOccasion(table, isFree, true);
        if (found.isEmpty() || table.has(DETECTOR) || table.has(SESSION)) {
            return found;
        }
        if (table.rows() != detectors.size() || !holdsAmounts(columns.get(0))) {
            throw InputException.at(
                    Location.of(table.source()),
                    "This is a matrix of effort with " + Numbers.count(table.rows(), "row")
                            + ", but its first column does not name the " + Numbers.count(detectors.size(), DETECTOR)
                            + ".",
                    "Start each row with its detector's name, under the heading 'detector'.");
        }
        notes.accept("The rows of " + table.source()
                + " have no names, and are taken to be the detectors in the order of their own table.");
        return byOccasion(Tables.with(table, DETECTOR, detectors::get), isFree, true);
    }

    private static boolean namesDetectors(Column column, Set<String> known) {
        List<String> names = column.levels();
        return known.containsAll(names) && (names.size() == column.rows() || !holdsAmounts(column));
    }

    private static boolean holdsAmounts(Column column) {
        long amounts = IntStream.range(0, column.rows())
                .filter(row -> isAmount(column, row))
                .count();
        return 2 * amounts > column.rows();
    }

    private static boolean isAmount(Column column, int row) {
        return column.isNumber(row) || column.isMissing(row) || column.cell(row).matches("(?i)true|false|yes|no");
    }

    /**
     * Returns a cell's effort as a number: 0 if it is empty, and 1 or 0 for yes or no. Any other text is left as it is.
     */
    public static String amount(Column column, int row) {
        if (column.isNumber(row) || !isAmount(column, row)) {
            return column.cell(row);
        }
        return !column.isMissing(row) && column.flag(row) ? "1" : "0";
    }

    /** Returns the headers of the columns that hold effort. */
    public List<String> headers() {
        return labels.keySet().stream().map(Column::name).toList();
    }

    /**
     * Returns a row for each cell, with {@code detector}, {@code session} and {@code occasion} as far as they are
     * given, {@code effort}, and some further columns.
     */
    public Table toRows(Predicate<Column> keep) {
        Limits.ROWS.check((double) table.rows() * labels.size(), Location.of(table.source()));
        Map<String, Column> fixed = new LinkedHashMap<>();
        Stream.of(DETECTOR, SESSION, OCCASION)
                .forEach(key -> table.find(key).ifPresent(column -> fixed.put(key, column)));
        Tables.columns(table).stream()
                .filter(column -> !labels.containsKey(column) && !fixed.containsValue(column) && keep.test(column))
                .forEach(column -> fixed.put(column.name(), column));
        Table.Builder rows = Table.builder(
                new Location(table.source(), 1),
                Stream.concat(fixed.keySet().stream(), Stream.of(axis, EFFORT)).toList());
        for (int row = 0; row < table.rows(); row++) {
            for (Map.Entry<Column, String> each : labels.entrySet()) {
                List<String> cells = new ArrayList<>();
                for (Column column : fixed.values()) {
                    cells.add(column.cell(row));
                }
                cells.addAll(List.of(each.getValue(), amount(each.getKey(), row)));
                rows.rowAt(table.location(row).line(), cells);
            }
        }
        return rows.build();
    }
}
