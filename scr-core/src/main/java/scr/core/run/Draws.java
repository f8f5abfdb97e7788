package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.result.Estimate;
import scr.support.io.CsvWriter;
import scr.support.stats.Diagnostics;

/** The same span of rows in every chain, read by column and a few columns at a time. */
final class Draws {
    private static final int BATCH_VALUES = 4 << 20;

    private final Columns columns;
    private final List<DrawLog> logs;
    private final long first;
    private final int length;
    private final @Nullable Estimate[] estimates;
    private double[][][] batch = new double[0][][];
    private int batchStart;

    Draws(Columns columns, List<DrawLog> logs, long first, int length) {
        this.columns = columns;
        this.logs = logs;
        this.first = first;
        this.length = length;
        estimates = new Estimate[columns.count()];
    }

    Columns columns() {
        return columns;
    }

    int chains() {
        return logs.size();
    }

    /** Returns the draws per chain. */
    int length() {
        return length;
    }

    /** Returns a column by chain and iteration. The caller must not change it. */
    synchronized double[][] column(int index) {
        if (index < batchStart || index >= batchStart + batch.length) {
            load(index);
        }
        return batch[index - batchStart];
    }

    /** Returns a column's summary. It is kept, since the last check of convergence also yields summary.csv. */
    synchronized Estimate estimate(int index) {
        Estimate estimate = estimates[index];
        if (estimate == null) {
            Diagnostics d = Diagnostics.of(column(index));
            estimate = new Estimate(
                    columns.names().get(index),
                    index < columns.topLevel(),
                    d.mean(),
                    d.sd(),
                    d.quantile(0.025),
                    d.quantile(0.5),
                    d.quantile(0.975),
                    d.rhat(),
                    d.essBulk(),
                    d.essTail(),
                    d.mcse());
            estimates[index] = estimate;
        }
        return estimate;
    }

    /** Writes the layout that {@code posterior::as_draws_df} reads. */
    void writeCsv(Path file) throws IOException {
        List<String> header = new ArrayList<>(List.of(".chain", ".iteration", ".draw"));
        header.addAll(columns.names());
        CsvWriter.write(file, header, csv -> {
            for (int c = 0; c < chains(); c++) {
                double chain = c;
                logs.get(c).read(first, length, (row, values, offset) -> {
                    csv.exact(chain + 1).exact(row + 1).exact(chain * length + row + 1);
                    for (int k = 0; k < columns.count(); k++) {
                        csv.exact(values[offset + k]);
                    }
                    csv.endRow();
                });
            }
        });
    }

    /** Loads the columns around one. Top-level columns come apart from the rest, which checks never read. */
    private void load(int index) {
        int width = (int) Math.max(1, BATCH_VALUES / Math.max(1L, (long) chains() * length));
        int groupStart = index < columns.topLevel() ? 0 : columns.topLevel();
        int groupEnd = index < columns.topLevel() ? columns.topLevel() : columns.count();
        int start = index - (index - groupStart) % width;
        batch = new double[0][][];
        double[][][] loaded = new double[Math.min(width, groupEnd - start)][chains()][length];
        try {
            for (int c = 0; c < chains(); c++) {
                int chain = c;
                logs.get(c).read(first, length, (row, values, offset) -> {
                    for (int k = 0; k < loaded.length; k++) {
                        loaded[k][chain][row] = values[offset + start + k];
                    }
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch = loaded;
        batchStart = start;
    }
}
