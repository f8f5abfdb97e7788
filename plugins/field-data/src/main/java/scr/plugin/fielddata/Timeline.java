package scr.plugin.fielddata;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Sessions;
import scr.support.data.Periods;

/** The study's sessions. Immutable. */
final class Timeline implements Sessions {
    private static final String SESSION = "session";
    private static final String TIME = "time";
    private static final int MOST = 10_000;

    private static final String REMEDY =
            "Under [population], give 'sessions': a list of the labels in time order, or a table with a 'time' for each.";

    private final boolean inYears;
    private final Optional<Problem> doubt;
    private final Optional<Problem> assumption;
    private final List<String> labels;
    private final double[] times;
    private final List<Location> places;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Column> covariates = new LinkedHashMap<>();

    /**
     * Puts the rows of a table of sessions in time order.
     *
     * @param listed whether the user chose the order of the rows
     * @param rules the version of the {@link DataFiles#RULES}; under the first, labels say nothing of time unless they
     *     are numbers
     */
    Timeline(Table table, boolean listed, int rules) {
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
        List<String> cells = IntStream.range(0, table.rows())
                .mapToObj((time != null ? time : session)::cell)
                .toList();
        Periods periods = new Periods(rules > 1 ? cells : List.of(), listed);
        double[] years = periods.years().orElse(null);
        inYears = years != null;
        doubt = doubt(periods, table, time != null || listed);
        assumption = Optional.of(periods.assumption())
                .filter(clause -> !clause.isEmpty())
                .map(clause -> new Problem(
                        Location.of(table.source()),
                        "The sessions' labels leave their times open, so " + clause + ".",
                        REMEDY));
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
                    written[row] = years != null
                            ? years[row]
                            : time != null ? time.number(row) : numbered ? session.number(row) : row;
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

    /** Returns why the sessions' times cannot be told, if so. That matters only to a part that asks for an interval. */
    private static Optional<Problem> doubt(Periods periods, Table table, boolean ordered) {
        String shown = table.column(SESSION).levels().stream().limit(6).collect(Collectors.joining(", "));
        if (periods.isAmbiguous()) {
            return Optional.of(
                    new Problem(
                            Location.of(table.source()),
                            "The times of the sessions " + shown + " can be read in more than one way.",
                            "Write them as dates such as 2024-03-28, or give 'sessions' under [population]: a table with a 'time' for each."));
        }
        return ordered || periods.order().isPresent()
                ? Optional.empty()
                : Optional.of(new Problem(
                        Location.of(table.source()),
                        "The order in time of the sessions " + shown + " cannot be told from their labels.",
                        REMEDY));
    }

    /** Returns the sessions that the model file gives as a count or as a list of labels. */
    static Timeline stated(Object value, Location where, int rules) {
        if (value instanceof Long count && count >= 1 && count <= MOST) {
            return labelled(
                    IntStream.rangeClosed(1, count.intValue())
                            .mapToObj(Integer::toString)
                            .toList(),
                    where,
                    true,
                    rules);
        }
        if (value instanceof List<?> list
                && list.stream().allMatch(each -> each instanceof String || each instanceof Number)) {
            return labelled(list.stream().map(Object::toString).toList(), where, true, rules);
        }
        throw InputException.at(
                where,
                "'sessions' cannot be " + Document.show(value) + ".",
                "Give a table's file name, a count from 1 to " + MOST + ", or a list of labels.");
    }

    /** Returns the sessions that some tables mention, or else a single one. */
    static Timeline mentioned(Collection<Table> tables, Location where, int rules) {
        Set<String> labels = new TreeSet<>(Names.NATURAL);
        tables.forEach(table -> table.find(SESSION).ifPresent(column -> labels.addAll(labels(column))));
        return labelled(labels.isEmpty() ? List.of("1") : List.copyOf(labels), where, false, rules);
    }

    /** With no list of sessions to check it against, a stray word among numbers would become a session. */
    private static List<String> labels(Column sessions) {
        sessions.isNumeric();
        return sessions.levels();
    }

    private static Timeline labelled(List<String> labels, Location where, boolean listed, int rules) {
        Table.Builder table = Table.builder(where, List.of(SESSION));
        labels.forEach(label -> table.rowAt(where.line(), List.of(label)));
        return new Timeline(table.build(), listed, rules);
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
        if (doubt.isPresent()) {
            throw new InputException(List.of(doubt.get()));
        }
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

    @Override
    public Optional<String> timeUnit() {
        return inYears ? Optional.of("years") : Optional.empty();
    }

    @Override
    public Optional<Problem> assumption() {
        return assumption;
    }
}
