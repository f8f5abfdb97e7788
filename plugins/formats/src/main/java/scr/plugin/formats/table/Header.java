package scr.plugin.formats.table;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.support.data.Dates;

/**
 * The row that names a table's columns.
 *
 * @param row the row
 * @param known how many standard columns it names
 */
record Header(Row row, int known) {
    /** How many rows are searched. */
    static final int SAMPLE = 40;

    private static final List<String> STANDARD =
            List.of("detector", "individual", "session", "occasion", "x", "y", "effort", "count", "time");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9][0-9.,]*+");

    /** Finds the header below any titles: the row with most standard names, or else the first of the widest. */
    static Header in(List<Row> sample) {
        Header best = new Header(
                sample.stream().max(Comparator.comparingInt(Row::filled)).orElseThrow(), 0);
        // A matrix's header has no name for the first column, so the rows below it are wider.
        int widest = sample.indexOf(best.row);
        if (widest > 0 && sample.get(widest - 1).filled() == best.row.filled() - 1) {
            Row above = sample.get(widest - 1);
            List<String> names =
                    above.cells().stream().dropWhile(String::isEmpty).toList();
            Header matrix = new Header(
                    new Row(
                            above.line(),
                            Stream.concat(Stream.of(""), names.stream()).toList()),
                    0);
            best = matrix.isOfMatrix() && best.isData() ? matrix : best;
        }
        for (Row row : sample) {
            boolean data = row.cells().stream().anyMatch(NUMBER.asMatchPredicate());
            if (best.known > 0 && data && row.filled() <= best.row.filled()) {
                continue;
            }
            int known = known(row.cells());
            if (known > best.known || (known > 0 && known == best.known && best.isTitleOf(row))) {
                best = new Header(row, known);
            }
        }
        return best;
    }

    /**
     * Returns whether the row holds data: a name or a number, then numbers that do not count up as those of occasions
     * do.
     */
    boolean isData() {
        if (known > 0
                || row.cells().size() < 2
                || !NUMBER.matcher(row.cell(1)).matches()
                || row.cell(0).isEmpty()) {
            return false;
        }
        List<Long> numbers = row.cells().stream()
                .skip(1)
                .takeWhile(cell -> cell.matches("[0-9]{1,9}"))
                .map(Long::valueOf)
                .toList();
        boolean rises = numbers.size() > 1
                && IntStream.range(1, numbers.size()).allMatch(k -> numbers.get(k) > numbers.get(k - 1));
        return !rises && Dates.orders(List.of(row.cell(1))).isEmpty();
    }

    /** Returns whether the names after the first are those of a matrix's columns: all numbered, or all dates. */
    boolean isOfMatrix() {
        return known == 0
                && row.cells().size() > 2
                && row.cells().stream().skip(1).allMatch(cell -> cell.matches(".*[0-9].*"));
    }

    /** Returns whether any of these names is, or stands for, a standard one. */
    static boolean names(List<String> cells, String standard) {
        return probe(cells).has(standard);
    }

    private boolean isTitleOf(Row later) {
        return row.filled() == 1 && later.filled() > 1 && later.cell(0).length() > 1;
    }

    private static int known(List<String> cells) {
        return (int) STANDARD.stream().filter(probe(cells)::has).count();
    }

    private static Table probe(List<String> cells) {
        List<String> names = cells.stream()
                .map(String::strip)
                .filter(cell -> cell.length() < 40)
                .distinct()
                .limit(100)
                .toList();
        return Table.builder(Location.of(""), names).build();
    }
}
