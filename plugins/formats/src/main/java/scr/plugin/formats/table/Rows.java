package scr.plugin.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import scr.api.data.DataFile;
import scr.api.data.Limits;

/** The rows of a file that are not empty. They are streamed, so a file can be measured before it is kept. */
@FunctionalInterface
public interface Rows {
    /** Reads from the start, for as long as the visitor returns true. */
    void visit(Predicate<Row> visitor) throws IOException;

    /** Returns the first rows. */
    default List<Row> first(int count) throws IOException {
        List<Row> rows = new ArrayList<>();
        visit(row -> rows.add(row) && rows.size() < count);
        return rows;
    }

    /** Returns every row, after checking the limits. */
    default List<Row> all(DataFile file) throws IOException {
        Size size = new Size(file);
        visit(row -> {
            size.add(row);
            return true;
        });
        return first(Integer.MAX_VALUE);
    }

    /** Counts rows against the limits. */
    final class Size {
        private final DataFile file;
        private long rows;
        private long values;

        Size(DataFile file) {
            this.file = file;
        }

        void add(Row row) {
            values += row.cells().size();
            Limits.COLUMNS.check(row.cells().size(), file.at(row.line()));
            Limits.ROWS.check((double) ++rows, file.at(row.line()));
            Limits.VALUES.check((double) values, file.at(row.line()));
        }
    }
}
