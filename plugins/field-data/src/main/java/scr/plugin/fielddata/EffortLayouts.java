package scr.plugin.fielddata;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.support.data.EffortMatrix;
import scr.support.data.Tables;

/** Reads a survey's effort from the layouts that people keep it in, and leaves it as a row for each visit. */
record EffortLayouts(SurveyTables survey) {
    private static final String EFFORT = SurveyTables.EFFORT;
    private static final String DETECTORS = SurveyTables.DETECTORS;
    private static final String DETECTOR = SurveyTables.DETECTOR;
    private static final String OCCASION = SurveyTables.OCCASION;
    private static final Pattern LIKE_DATE = Pattern.compile("date|day|night|week|datum|fecha");
    private static final Pattern ANY = Pattern.compile(".*");

    void read() {
        Table detectors = survey.tables().get(DETECTORS);
        if (detectors == null || !detectors.has(DETECTOR) || detectors.rows() == 0) {
            return;
        }
        Table own = survey.tables().get(EFFORT);
        if (own != null) {
            readOwn(own, detectors);
        } else if (!survey.settings().has(EFFORT)) {
            readBeside(detectors);
        }
    }

    private void readOwn(Table table, Table detectors) {
        Column names = detectors.column(DETECTOR);
        List<String> ids =
                IntStream.range(0, detectors.rows()).mapToObj(names::cell).toList();
        Optional<EffortMatrix> matrix = bySession(table)
                .or(() -> EffortMatrix.of(
                        table,
                        ids,
                        column -> survey.uses().isFree(table, column),
                        note -> survey.warnings()
                                .accept(new Problem(
                                        Location.of(table.source()),
                                        note,
                                        "To be sure, start each row with its detector's name."))));
        if (matrix.isPresent()) {
            table.columns().stream()
                    .limit(1)
                    .filter(first -> !table.has(DETECTOR))
                    .forEach(first -> survey.uses().take(table, first, "names of rows"));
            take(table, matrix.get(), column -> survey.uses().isInFormula(column) && !detectors.has(column.name()));
            return;
        }
        Table tidy = table;
        List<Column> dates = survey.lookalikes(EFFORT, OCCASION, LIKE_DATE);
        if (!table.has(OCCASION) && dates.size() == 1) {
            survey.uses().take(table, dates.get(0).name(), OCCASION);
            tidy = Tables.renamed(tidy, Map.of(dates.get(0).name(), OCCASION));
        }
        List<Column> amounts = survey.lookalikes(EFFORT, EFFORT, SurveyTables.LIKE_EFFORT);
        if (!table.has(EFFORT) && !amounts.isEmpty()) {
            Column amount = only(amounts);
            survey.take(EFFORT, amount, EFFORT);
            tidy = Tables.with(tidy, EFFORT, row -> amount.isMissing(row) ? "" : EffortMatrix.amount(amount, row));
        } else if (!table.has(EFFORT)) {
            warnOfAmounts();
        }
        survey.tables().put(EFFORT, tidy);
    }

    private Optional<EffortMatrix> bySession(Table table) {
        Optional<Table> captures = survey.find(SurveyTables.CAPTURES);
        List<String> sessions = captures.flatMap(own -> own.find(SurveyTables.SESSION))
                .map(Column::levels)
                .orElse(List.of());
        // Columns 1, 2, ... are the occasions wherever there are any.
        boolean either = sessions.contains("1")
                && captures.filter(own -> own.has(OCCASION)).isPresent();
        return either || table.has(EFFORT) || !table.has(DETECTOR)
                ? Optional.empty()
                : EffortMatrix.bySession(table, sessions);
    }

    private void warnOfAmounts() {
        for (Column column : survey.lookalikes(EFFORT, EFFORT, ANY)) {
            if (column.levels().size() > 1
                    && IntStream.range(0, column.rows())
                            .allMatch(row -> column.isNumber(row) && column.number(row) >= 0)) {
                survey.warnings()
                        .accept(new Problem(
                                Location.of(column.location(0).file()),
                                "There is no column 'effort', so every row has an effort of 1. The column '"
                                        + column.name() + "' could be the effort, but is not used.",
                                SurveyTables.settle(column, EFFORT)));
            }
        }
    }

    private void readBeside(Table detectors) {
        List<Column> free = survey.lookalikes(DETECTORS, EFFORT, ANY);
        Optional<EffortMatrix> matrix =
                bySession(detectors).or(() -> EffortMatrix.byOccasion(detectors, free::contains, false));
        List<Column> amounts = survey.lookalikes(DETECTORS, EFFORT, SurveyTables.LIKE_EFFORT);
        if (matrix.isPresent()) {
            take(detectors, matrix.get(), column -> false);
        } else if (!amounts.isEmpty()) {
            readColumn(detectors, only(amounts));
        }
    }

    /** Reads one column beside the detectors: an amount, or secr's digit for each occasion. */
    private void readColumn(Table detectors, Column column) {
        int width = column.cell(0).length();
        List<String> values = column.levels();
        boolean digits = width > 1
                && values.stream().allMatch(value -> value.matches("[01]{" + width + "}"))
                && (width == survey.occasions() || values.stream().anyMatch(value -> value.startsWith("0")));
        if (!digits && survey.occasions() > 1) {
            if (values.size() == 1) {
                return;
            }
            throw InputException.at(
                    Location.of(detectors.source()),
                    "The column '" + column.name()
                            + "' looks like each detector's effort, but does not say how much fell on each of the "
                            + survey.occasions() + " occasions.",
                    "Give a column for each occasion, or an effort table. If it is not the effort, write effort = false under [columns].");
        }
        Table.Builder rows = Table.builder(
                new Location(detectors.source(), 1),
                digits ? List.of(DETECTOR, OCCASION, EFFORT) : List.of(DETECTOR, EFFORT));
        for (int row = 0; row < detectors.rows(); row++) {
            String id = detectors.column(DETECTOR).cell(row);
            int line = detectors.location(row).line();
            for (int k = 0; digits && k < width; k++) {
                rows.rowAt(
                        line,
                        List.of(id, Integer.toString(k + 1), column.text(row).substring(k, k + 1)));
            }
            if (!digits) {
                rows.rowAt(line, List.of(id, column.isMissing(row) ? "" : EffortMatrix.amount(column, row)));
            }
        }
        if (column.name().equals(EFFORT)) {
            survey.uses().take(detectors, EFFORT, EFFORT);
        } else {
            survey.take(DETECTORS, column, EFFORT);
        }
        survey.tables().put(EFFORT, rows.build());
    }

    private void take(Table table, EffortMatrix matrix, Predicate<Column> keep) {
        boolean headless = table.columns().get(0).equals("V1");
        int first = table.columns().size() - matrix.headers().size();
        (headless ? table.columns().subList(first, table.columns().size()) : matrix.headers())
                .forEach(header -> survey.uses().take(table, header, EFFORT));
        survey.tables().put(EFFORT, matrix.toRows(keep));
    }

    private static Column only(List<Column> amounts) {
        if (amounts.size() > 1) {
            throw InputException.at(
                    Location.of(amounts.get(0).location(0).file()),
                    "The columns '" + amounts.get(0).name() + "' and '"
                            + amounts.get(1).name() + "' could each be the effort.",
                    SurveyTables.settle(amounts.get(0), EFFORT));
        }
        return amounts.get(0);
    }
}
