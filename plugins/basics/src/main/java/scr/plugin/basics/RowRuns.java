package scr.plugin.basics;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.InjectedService;
import scr.api.model.Service;

/** The habitat as runs of adjoining cells within each row. A run's cells are numbered consecutively. Immutable. */
final class RowRuns {
    static final Service<RowRuns> SERVICE = new InjectedService<>(
            "row-runs",
            "The habitat as runs of adjoining cells, which all chains share.",
            RowRuns.class,
            RowRuns.class,
            InjectedService.Lifetime.RUN);

    private final int[] firstOfRow;
    private final int[] cells;
    private final int[] columns;

    RowRuns(Habitat habitat) {
        int[] starts = IntStream.range(0, habitat.cells())
                .filter(cell -> habitat.cell(habitat.column(cell) - 1, habitat.row(cell)) < 0)
                .toArray();
        columns = Arrays.stream(starts).map(habitat::column).toArray();
        cells = Arrays.copyOf(starts, starts.length + 1);
        cells[starts.length] = habitat.cells();
        firstOfRow = new int[habitat.rows() + 1];
        for (int start : starts) {
            firstOfRow[habitat.row(start) + 1]++;
        }
        for (int row = 0; row < habitat.rows(); row++) {
            firstOfRow[row + 1] += firstOfRow[row];
        }
    }

    /** Returns a row's first run; its last is the one before the next row's first. */
    int first(int row) {
        return firstOfRow[row];
    }

    /** Returns a run's first column. */
    int start(int run) {
        return columns[run];
    }

    /** Returns the column after a run's last. */
    int end(int run) {
        return columns[run] + cells[run + 1] - cells[run];
    }

    /** Returns the cell in a column of a run. */
    int cell(int run, int column) {
        return cells[run] + column - columns[run];
    }
}
