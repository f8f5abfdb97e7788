package scr.plugin.habitatuse;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Context;

/** The habitat's cell centres as arrays, and the band of cells within some distance of a point. Immutable. */
final class CellCentres {
    final double[] x;
    final double[] y;

    /** A 1 for each cell, to sum with. */
    final double[] ones;

    /** Half a cell's diagonal. */
    final double radius;

    private final Habitat habitat;

    /** By row of the lattice, with one entry more: the row's first cell. */
    private final int[] firstInRow;

    private CellCentres(Habitat habitat) {
        this.habitat = habitat;
        x = IntStream.range(0, habitat.cells()).mapToDouble(habitat::x).toArray();
        y = IntStream.range(0, habitat.cells()).mapToDouble(habitat::y).toArray();
        ones = new double[x.length];
        Arrays.fill(ones, 1);
        radius = Math.hypot(habitat.cellWidth(), habitat.cellHeight()) / 2;
        firstInRow = new int[habitat.rows() + 1];
        for (int cell = 0; cell < x.length; cell++) {
            firstInRow[habitat.row(cell) + 1]++;
        }
        Arrays.parallelPrefix(firstInRow, Integer::sum);
    }

    static CellCentres of(Context context) {
        return context.shared("habitat-use.cells", CellCentres.class, () -> new CellCentres(context.habitat()));
    }

    int count() {
        return x.length;
    }

    /** Returns the first cell of the row that holds {@code south}; cells are numbered row by row. */
    int from(double south) {
        return firstInRow[row(south)];
    }

    /** Returns the cell after the row that holds {@code north}. */
    int to(double north) {
        return firstInRow[row(north) + 1];
    }

    private int row(double at) {
        return (int) Math.max(0, Math.min(habitat.rows() - 1, (at - habitat.yMin()) / habitat.cellHeight()));
    }

    /** Returns the distance from a point to a cell's centre. */
    double distance(double fromX, double fromY, int cell) {
        double dx = x[cell] - fromX;
        double dy = y[cell] - fromY;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
