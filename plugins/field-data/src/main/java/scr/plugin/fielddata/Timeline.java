package scr.plugin.fielddata;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Sessions;

/** The study's sessions. Immutable. */
final class Timeline implements Sessions {
    private static final String SESSION = "session";
    private static final String TIME = "time";
    private static final int MOST = 10_000;

    private final List<String> labels;
    private final double[] times;
    private final List<Location> places;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Column> covariates = new LinkedHashMap<>();

    /** Puts the rows of a table of sessions in time order. */
    Timeline(Table table) {
        Column session = table.column(SESSION);
        if (table.rows() == 0 || table.rows() > MOST) {
            throw InputException.at(
                    Location.of(table.source()),
                    "There are " + table.rows() + " sessions.",
                    "List from 1 to " + MOST + " sessions.");
        }
        Column time = table.find(TIME).orElse(null);
        boolean numbered = IntStream.range(0, table.rows())
                .allMatch(row -> session.cell(row).matches("-?\\d{1,15}(\\.\\d{1,15})?"));
        double[] written = new double[table.rows()];
        Problems problems = new Problems();
        Set<String> seen = new HashSet<>();
        IntStream.range(0, table.rows())
                .forEach(row -> problems.check(() -> {
                    if (!seen.add(session.text(row))) {
                        throw InputException.at(
                                table.location(row),
                                "Session '" + session.text(row) + "' is listed twice.",
                                "List each session once.");
                    }
                    written[row] = time != null ? time.number(row) : numbered ? session.number(row) : row;
                }));
        problems.throwIfAny();
        List<Integer> order = IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> written[row]))
                .toList();
        labels = order.stream().map(session::text).toList();
        times = order.stream().mapToDouble(row -> written[row]).toArray();
        places = order.stream().map(table::location).toList();
        labels.forEach(label -> indices.put(label, indices.size()));
        for (String name : table.columns()) {
            if (!name.equals(session.name())) {
                Table.Builder sorted = Table.builder(table.source(), name);
                order.forEach(row -> sorted.rowAt(
                        table.location(row).line(), List.of(table.column(name).cell(row))));
                covariates.put(name, sorted.build().column(name));
            }
        }
    }

    /** Returns the sessions that the model file gives as a count or as a list of labels. */
    static Timeline stated(Object value, Location where) {
        if (value instanceof Long count && count >= 1 && count <= MOST) {
            return labelled(
                    IntStream.rangeClosed(1, count.intValue())
                            .mapToObj(Integer::toString)
                            .toList(),
                    where);
        }
        if (value instanceof List<?> list
                && list.stream().allMatch(each -> each instanceof String || each instanceof Number)) {
            return labelled(list.stream().map(Object::toString).toList(), where);
        }
        throw InputException.at(
                where,
                "'sessions' cannot be " + Document.show(value) + ".",
                "Give a table's file name, a count from 1 to " + MOST + ", or a list of labels.");
    }

    /** Returns the sessions that some tables mention, or else a single one. */
    static Timeline mentioned(Collection<Table> tables, Location where) {
        Set<String> labels = new TreeSet<>(Names.NATURAL);
        tables.forEach(table -> table.find(SESSION).ifPresent(column -> labels.addAll(labels(column))));
        return labelled(labels.isEmpty() ? List.of("1") : List.copyOf(labels), where);
    }

    /** With no list of sessions to check it against, a stray word among numbers would become a session. */
    private static List<String> labels(Column sessions) {
        sessions.isNumeric();
        return sessions.levels();
    }

    private static Timeline labelled(List<String> labels, Location where) {
        Table.Builder table = Table.builder(where, List.of(SESSION));
        labels.forEach(label -> table.rowAt(where.line(), List.of(label)));
        return new Timeline(table.build());
    }

    @Override
    public Map<String, Column> covariates() {
        return Collections.unmodifiableMap(covariates);
    }

    @Override
    public int count() {
        return labels.size();
    }

    @Override
    public String label(int t) {
        return labels.get(t);
    }

    @Override
    public double interval(int t) {
        double interval = times[t + 1] - times[t];
        if (interval == 0) {
            // Separate populations may share a time, so this is an error only for a part that asks.
            throw InputException.at(
                    places.get(t + 1),
                    "Sessions '" + label(t) + "' and '" + label(t + 1) + "' have the same time.",
                    "Give each session its own time, or make them one session.");
        }
        return interval;
    }

    @Override
    public int[] of(Table table) {
        int[] sessions = new int[table.rows()];
        if (count() == 1 && !table.has(SESSION)) {
            return sessions;
        }
        Column column = table.column(SESSION);
        Problems problems = new Problems();
        for (int row = 0; row < sessions.length; row++) {
            Integer index = indices.get(column.cell(row));
            if (index != null) {
                sessions[row] = index;
            } else if (column.isMissing(row)) {
                problems.add(table.location(row), "The session is missing.", "Fill it in.");
            } else {
                problems.add(
                        table.location(row),
                        "Session " + Document.show(column.cell(row)) + " is not among the model's sessions.",
                        Names.suggest(column.cell(row), labels));
            }
        }
        problems.throwIfAny();
        return sessions;
    }
}
