package scr.plugin.forecast;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Point;

/** The values that a forecast assumes for a covariate during one step, whichever past step stands in for it. */
final class AssumedCovariate {
    /** The row of a place whose value stays as in the study's last session. */
    static final int AS_LAST = -1;

    private final Column column;
    private final int[] rows;
    private final boolean byCell;

    /** Takes the values from a column: from one row for a covariate of the sessions, or from one for each cell. */
    AssumedCovariate(Column column, int[] rows, boolean byCell) {
        this.column = column;
        this.rows = rows.clone();
        this.byCell = byCell;
    }

    boolean isByCell() {
        return byCell;
    }

    /** Returns a covariate with these values. */
    Covariate replace(Covariate fitted, int lastSession) {
        double[] values = new double[rows.length];
        Point point = new Point();
        Problems problems = new Problems();
        IntStream.range(0, rows.length)
                .forEach(k -> problems.check(() -> values[k] =
                        rows[k] == AS_LAST ? fitted.value(point.atCell(k, lastSession)) : read(rows[k], fitted)));
        problems.throwIfAny();
        return new Assumed(fitted, values);
    }

    private double read(int row, Covariate fitted) {
        if (fitted.levels().isEmpty()) {
            return column.number(row);
        }
        int level = fitted.levels().indexOf(column.text(row));
        if (level < 0) {
            throw InputException.at(
                    column.location(row),
                    "'" + fitted.name() + "' never was '" + column.text(row)
                            + "' in the study, so its effect is unknown.",
                    Names.suggest(column.text(row), fitted.levels()));
        }
        return level;
    }

    private static final class Assumed implements Covariate {
        private final Covariate fitted;
        private final double[] values;

        Assumed(Covariate fitted, double[] values) {
            this.fitted = fitted;
            this.values = values;
        }

        @Override
        public String name() {
            return fitted.name();
        }

        @Override
        public Set<Axis> axes() {
            return fitted.axes();
        }

        @Override
        public double value(Point point) {
            return values[values.length == 1 ? 0 : point.cell()];
        }

        @Override
        public List<String> levels() {
            return fitted.levels();
        }

        @Override
        public double spread() {
            return fitted.spread();
        }
    }
}
