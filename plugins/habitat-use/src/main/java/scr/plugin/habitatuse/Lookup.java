package scr.plugin.habitatuse;

import java.util.Arrays;
import scr.api.data.Habitat;

/** Finds the cells that hold some places, and remembers the answer for as long as the places stay the same. */
final class Lookup {
    private final Habitat habitat;
    private double[] xs = {};
    private double[] ys = {};
    private int[] cells = {};
    private int known;

    Lookup(Habitat habitat) {
        this.habitat = habitat;
    }

    /** Returns the cell of each of the first {@code n} places, or -1 where there is none. */
    int[] cells(double[] atX, double[] atY, int n) {
        if (n <= known && Arrays.equals(atX, 0, n, xs, 0, n) && Arrays.equals(atY, 0, n, ys, 0, n)) {
            return cells;
        }
        if (cells.length < n) {
            xs = new double[n];
            ys = new double[n];
            cells = new int[n];
        }
        for (int k = 0; k < n; k++) {
            xs[k] = atX[k];
            ys[k] = atY[k];
            cells[k] = habitat.cellAt(atX[k], atY[k]);
        }
        known = n;
        return cells;
    }
}
