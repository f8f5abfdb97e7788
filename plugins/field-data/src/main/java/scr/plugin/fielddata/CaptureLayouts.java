package scr.plugin.fielddata;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.support.data.Dates;
import scr.support.data.Periods;
import scr.support.data.Tables;
import scr.support.text.Numbers;

/** Reads a survey's counts and occasions as people write them, and leaves out captures without effort if asked to. */
record CaptureLayouts(SurveyTables survey) {
    static final String SKIP = "skip-inactive";

    private static final String CAPTURES = SurveyTables.CAPTURES;
    private static final String EFFORT = SurveyTables.EFFORT;
    private static final String OCCASION = SurveyTables.OCCASION;
    private static final String SESSION = SurveyTables.SESSION;
    private static final List<String> VISIT = List.of(SurveyTables.DETECTOR, SESSION, OCCASION);
    private static final Pattern LIKE_DATE =
            Pattern.compile("(capture)?(date|day|night|week|datetime)|timestamp|datum|fecha");
    private static final int LISTED = 20;

    void read() {
        if (survey.find(CAPTURES)
                .filter(table -> table.has(SurveyTables.DETECTOR))
                .isEmpty()) {
            return;
        }
        readCounts();
        readOccasions();
        if (survey.settings().has(SKIP) && survey.settings().flag(SKIP, false)) {
            survey.find(EFFORT).ifPresent(this::skipInactive);
        }
    }

    private Table captures() {
        return Objects.requireNonNull(survey.tables().get(CAPTURES));
    }

    private void readCounts() {
        List<Column> counts = survey.lookalikes(CAPTURES, "count", SurveyTables.LIKE_COUNT).stream()
                .filter(column -> IntStream.range(0, column.rows()).allMatch(column::isNumber))
                // A column in which no number comes twice more likely numbers the rows.
                .filter(column -> column.rows() < 10 || column.levels().size() < column.rows())
                .toList();
        if (!captures().has("count")
                && counts.size() == 1
                && List.of("count", "binomial").contains(survey.settings().text("type"))) {
            survey.take(CAPTURES, counts.get(0), "count");
            survey.tables()
                    .put(
                            CAPTURES,
                            Tables.renamed(captures(), Map.of(counts.get(0).name(), "count")));
        }
    }

    private void readOccasions() {
        Optional<Column> listed = survey.find(EFFORT).flatMap(table -> table.find(OCCASION));
        List<Column> dates = survey.lookalikes(CAPTURES, OCCASION, LIKE_DATE);
        if (!captures().has(OCCASION) && dates.size() == 1 && (listed.isPresent() || survey.occasions() > 1)) {
            survey.uses().take(captures(), dates.get(0).name(), OCCASION);
            survey.tables()
                    .put(
                            CAPTURES,
                            Tables.renamed(captures(), Map.of(dates.get(0).name(), OCCASION)));
        }
        Column own = captures().find(OCCASION).orElse(null);
        if (own == null) {
            return;
        }
        if (listed.isPresent()) {
            align(own, listed.get().levels());
        } else if (!survey.tables().containsKey(EFFORT)
                && own.levels().size() == survey.occasions()
                && own.levels().stream().noneMatch(label -> label.matches("-?\\d{1,7}"))) {
            Table.Builder all = Table.builder(captures().source(), OCCASION);
            own.levels().forEach(all::row);
            survey.tables().put(EFFORT, all.build());
        }
    }

    /** Spells each capture's occasion as the effort table does. */
    private void align(Column own, List<String> listed) {
        boolean dated = !Dates.orders(listed).isEmpty();
        boolean severalSessions = captures()
                .find(SESSION)
                .filter(column -> column.levels().size() > 1)
                .isPresent();
        Table effort = survey.find(EFFORT).orElseThrow();
        if (dated && severalSessions && !effort.has(SESSION)) {
            throw InputException.at(
                    Location.of(effort.source()),
                    "The effort is by date, but does not say which session each date belongs to.",
                    "Add a column 'session'. In a matrix, give each detector a row for each session.");
        }
        if (listed.containsAll(own.levels())) {
            return;
        }
        Map<String, String> spellings = byDate(own.levels(), listed);
        Optional<List<String>> order = new Periods(listed, false).order().filter(any -> !dated || !severalSessions);
        for (String label : own.levels()) {
            String digits = label.replaceFirst("^\\p{L}*[ ._-]?0*(?=\\d{1,4}$)", "");
            if (listed.contains(digits)) {
                spellings.putIfAbsent(label, digits);
            } else if (dated
                    && order.isPresent()
                    && digits.matches("[1-9]\\d{0,3}")
                    && Integer.parseInt(digits) <= listed.size()) {
                spellings.putIfAbsent(label, order.get().get(Integer.parseInt(digits) - 1));
            }
        }
        survey.tables()
                .put(
                        CAPTURES,
                        Tables.with(
                                captures(), own.name(), row -> spellings.getOrDefault(own.cell(row), own.cell(row))));
    }

    /** Matches dates that are written in two ways, if all the readings that match any agree. */
    private static Map<String, String> byDate(List<String> own, List<String> listed) {
        Set<Map<String, String>> readings = new HashSet<>();
        for (Dates.Order theirs : Dates.orders(listed)) {
            Map<LocalDate, String> labels = new HashMap<>();
            listed.forEach(label -> labels.put(Dates.parse(label, theirs).orElseThrow(), label));
            for (Dates.Order ours : Dates.orders(own)) {
                Map<String, String> matched = new HashMap<>();
                own.forEach(label ->
                        Dates.parse(label, ours).map(labels::get).ifPresent(other -> matched.put(label, other)));
                readings.add(matched);
            }
        }
        int most = readings.stream().mapToInt(Map::size).max().orElse(0);
        readings.removeIf(matched -> matched.size() < most);
        return readings.size() == 1 ? readings.iterator().next() : new HashMap<>();
    }

    private void skipInactive(Table effort) {
        Table captures = captures();
        List<String> keys = VISIT.stream()
                .filter(key -> effort.has(key) && captures.has(key))
                .toList();
        Optional<Column> amounts = effort.find(EFFORT);
        Set<List<String>> sampled = IntStream.range(0, effort.rows())
                .filter(row -> amounts.filter(column -> column.isNumber(row) && column.number(row) == 0)
                        .isEmpty())
                .mapToObj(row -> cells(effort, keys, row))
                .collect(Collectors.toSet());
        // A detector that is not known at all is a slip, which the survey reports.
        Set<String> known = Set.copyOf(survey.find(SurveyTables.DETECTORS)
                .orElse(captures)
                .column(SurveyTables.DETECTOR)
                .levels());
        IntPredicate inactive =
                row -> known.contains(captures.column(SurveyTables.DETECTOR).cell(row))
                        && !sampled.contains(cells(captures, keys, row));
        int[] skipped = IntStream.range(0, captures.rows()).filter(inactive).toArray();
        if (skipped.length > 0) {
            String lines = IntStream.of(skipped)
                    .mapToObj(row -> captures.location(row).line()
                            + (skipped.length > LISTED
                                    ? ""
                                    : " (" + String.join(", ", cells(captures, keys, row)) + ")"))
                    .collect(Collectors.joining(", "));
            survey.warnings()
                    .accept(new Problem(
                            Location.of(captures.source()),
                            Numbers.count(skipped.length, "capture") + " at visits without effort "
                                    + (skipped.length == 1 ? "is" : "are") + " left out, by line: " + lines + ".",
                            "If they are real, correct the effort."));
            survey.tables().put(CAPTURES, Tables.rows(captures, inactive.negate()));
        }
    }

    private static List<String> cells(Table table, List<String> keys, int row) {
        return keys.stream().map(key -> table.column(key).cell(row)).toList();
    }
}
