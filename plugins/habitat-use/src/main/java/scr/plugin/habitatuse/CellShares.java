package scr.plugin.habitatuse;

import org.jspecify.annotations.Nullable;
import scr.api.model.Kernels;

/** How one animal shares its time among a band of consecutive cells. Outside the band its share is negligible. */
final class CellShares {
    /** A cell is left out of the band only if its weight is under this share of the largest. */
    static final double NEGLIGIBLE = 1e-10;

    /** The shares, which add up to 1, of the cells from {@link #from} up to {@link #to}. */
    double[] shares = {};

    int from;
    int to;

    /** The centre, and the distance from it beyond which weights are negligible. */
    double x = Double.NaN;

    double y;
    double reach;

    /** The log of the sum of the weights. */
    double logSum;

    /** Stands for the parameters and attributes that it was worked out from. */
    long stamp;

    boolean isFor(double atX, double atY, long ofStamp) {
        return x == atX && y == atY && stamp == ofStamp;
    }

    /** Sets the band, and returns the array for its cells' weights. */
    double[] open(int first, int end) {
        from = first;
        to = end;
        if (shares.length < end - first) {
            shares = new double[end - first];
        }
        return shares;
    }

    /** Turns log weights, from which {@code level} was subtracted to keep them in range, into shares. */
    void normalise(double level, CellCentres cells, Kernels kernels) {
        int n = to - from;
        double[] values = shares;
        kernels.exp(values, n);
        double sum = kernels.dot(values, 0, cells.ones, 0, n);
        double scale = 1 / sum;
        for (int k = 0; k < n; k++) {
            values[k] *= scale;
        }
        logSum = level + Math.log(sum);
    }

    /** Subtracts the largest log weight from all, and returns it. */
    double lower() {
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < to - from; k++) {
            most = shares[k] > most ? shares[k] : most;
        }
        for (int k = 0; k < to - from; k++) {
            shares[k] -= most;
        }
        return most;
    }

    void copy(CellShares other) {
        System.arraycopy(other.shares, 0, open(other.from, other.to), 0, other.to - other.from);
        x = other.x;
        y = other.y;
        reach = other.reach;
        logSum = other.logSum;
        stamp = other.stamp;
    }

    /** Adds the shares, times a scale, to an array by cell. */
    void addTo(double scale, double[] byCell, Kernels kernels) {
        kernels.add(scale, shares, 0, byCell, from, to - from);
    }

    /** Returns the sum of share x value over those of the cells from {@code first} up to {@code end} in the band. */
    double weigh(double[] byCell, int first, int end, Kernels kernels) {
        int start = Math.max(from, first);
        int n = Math.min(to, end) - start;
        return n <= 0 ? 0 : kernels.dot(shares, start - from, byCell, start, n);
    }

    /** Returns the sum over cells of this share times the other's. */
    double overlap(CellShares other, Kernels kernels) {
        int first = Math.max(from, other.from);
        int n = Math.min(to, other.to) - first;
        return n <= 0 ? 0 : kernels.dot(shares, first - from, other.shares, first - other.from, n);
    }

    /** Returns whether some cell may be within the reach of both. */
    boolean meets(@Nullable CellShares other) {
        if (other == null) {
            return false;
        }
        double both = reach + other.reach;
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) <= both * both;
    }
}
