package scr.plugin.robustdesign;

import java.util.Arrays;

/** A few numbers, remembered by short keys. Once it has grown, it allocates nothing. */
final class Memo {
    private final int width;
    private double[] rows = new double[0];
    private int used;

    Memo(int keyLength) {
        width = keyLength + 1;
    }

    void clear() {
        used = 0;
    }

    /** Returns the number under a key, or NaN. */
    double get(double[] key) {
        for (int row = 0; row < used; row += width) {
            if (Arrays.equals(rows, row, row + key.length, key, 0, key.length)) {
                return rows[row + key.length];
            }
        }
        return Double.NaN;
    }

    /** Remembers a number under a new key, and returns it. */
    double put(double[] key, double value) {
        if (used == rows.length) {
            rows = Arrays.copyOf(rows, 2 * used + width);
        }
        System.arraycopy(key, 0, rows, used, key.length);
        rows[used + key.length] = value;
        used += width;
        return value;
    }
}
