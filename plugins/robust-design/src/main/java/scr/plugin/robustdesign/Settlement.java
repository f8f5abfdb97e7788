package scr.plugin.robustdesign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import scr.api.data.Habitat;
import scr.api.model.Intensity;
import scr.api.model.Life;

/** Where an exponential step can end: in the habitat, in proportion to the intensity there. */
final class Settlement {
    private static final int QUICK_TRIES = 20;

    private final Habitat habitat;
    private final Intensity intensity;
    private final StepMass mass;
    private final double[] acrossColumns;
    private final double[] southCorners;

    /** Column, row and sign of each corner of the habitat's outline. Under a uniform intensity all others cancel. */
    private final int[][] outline;

    private double[] largestShares = {};
    private long version = -1;
    private int stopCell;

    Settlement(Habitat habitat, Intensity intensity, StepMass mass) {
        this.habitat = habitat;
        this.intensity = intensity;
        this.mass = mass;
        acrossColumns = new double[habitat.columns() + 1];
        southCorners = new double[habitat.columns() + 1];
        List<int[]> corners = new ArrayList<>();
        for (int row = 0; row <= habitat.rows(); row++) {
            for (int column = 0; column <= habitat.columns(); column++) {
                int sign = in(column, row) + in(column - 1, row - 1) - in(column - 1, row) - in(column, row - 1);
                if (sign != 0) {
                    corners.add(new int[] {column, row, sign});
                }
            }
        }
        outline = corners.toArray(new int[0][]);
    }

    private int in(int column, int row) {
        return habitat.cell(column, row) >= 0 ? 1 : 0;
    }

    /** Returns the density that weighs a step's end. It is that of all animals together, whatever their traits. */
    double density(int cell, int t) {
        return intensity.shares(t)[cell] / habitat.cellArea();
    }

    /** Returns the integral, over the habitat, of the intensity's density times that of a step from (x, y). */
    double total(double x, double y, double mean, int t) {
        if (!intensity.isUniform()) {
            return sumCells(x, y, mean, t, Double.POSITIVE_INFINITY) / habitat.cellArea();
        }
        double sum = 0;
        double v = 0;
        int row = -1;
        for (int[] corner : outline) {
            if (corner[1] != row) {
                row = corner[1];
                v = StepMass.position((south(row) - y) / mean);
            }
            sum += corner[2] * mass.at(StepMass.position((west(corner[0]) - x) / mean), v);
        }
        return sum / habitat.area();
    }

    /** Sums share times probability over the cells within reach, and stops at the cell where that passes a limit. */
    private double sumCells(double x, double y, double mean, int t, double limit) {
        double[] shares = intensity.shares(t);
        double reach = StepMass.REACH * mean;
        int firstColumn = index((x - reach - habitat.xMin()) / habitat.cellWidth(), habitat.columns());
        int lastColumn = index((x + reach - habitat.xMin()) / habitat.cellWidth(), habitat.columns());
        int firstRow = index((y - reach - habitat.yMin()) / habitat.cellHeight(), habitat.rows());
        int lastRow = index((y + reach - habitat.yMin()) / habitat.cellHeight(), habitat.rows());
        double v = StepMass.position((south(firstRow) - y) / mean);
        for (int column = firstColumn; column <= lastColumn + 1; column++) {
            acrossColumns[column] = StepMass.position((west(column) - x) / mean);
            southCorners[column] = mass.at(acrossColumns[column], v);
        }
        double sum = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            v = StepMass.position((south(row + 1) - y) / mean);
            double westStrip = 0;
            for (int column = firstColumn; column <= lastColumn + 1; column++) {
                double corner = mass.at(acrossColumns[column], v);
                double strip = corner - southCorners[column];
                southCorners[column] = corner;
                int cell = column > firstColumn ? habitat.cell(column - 1, row) : -1;
                if (cell >= 0 && strip > westStrip) {
                    sum += shares[cell] * (strip - westStrip);
                    stopCell = cell;
                    if (sum > limit) {
                        return sum;
                    }
                }
                westStrip = strip;
            }
        }
        return sum;
    }

    /** Draws the centre of session {@code t}, given the one before. */
    void draw(Life.Draft life, int t, double mean, RandomGenerator random) {
        double[] shares = intensity.shares(t);
        double largest = largestShare(t);
        for (int k = 0; k < QUICK_TRIES; k++) {
            ExponentialSteps.step(life, t, mean * random.nextExponential(), random);
            if (life.isInside(t) && random.nextDouble() * largest < shares[life.cell(t)]) {
                return;
            }
        }
        // Good habitat is scarce within reach, so choose the cell first.
        double x = life.x(t - 1);
        double y = life.y(t - 1);
        stopCell = life.cell(t - 1);
        sumCells(x, y, mean, t, random.nextDouble() * sumCells(x, y, mean, t, Double.POSITIVE_INFINITY));
        double dx = Math.abs(habitat.x(stopCell) - x);
        double dy = Math.abs(habitat.y(stopCell) - y);
        double halfWidth = habitat.cellWidth() / 2;
        double halfHeight = habitat.cellHeight() / 2;
        double nearest = Math.hypot(Math.max(dx - halfWidth, 0), Math.max(dy - halfHeight, 0));
        double span = Math.expm1((nearest - Math.hypot(dx + halfWidth, dy + halfHeight)) / mean);
        do {
            ExponentialSteps.step(life, t, nearest - mean * Math.log1p(span * random.nextDouble()), random);
        } while (!life.isInside(t) || life.cell(t) != stopCell);
    }

    private double largestShare(int t) {
        if (version != intensity.version() || t >= largestShares.length) {
            version = intensity.version();
            if (t >= largestShares.length) {
                largestShares = new double[t + 1];
            }
            Arrays.fill(largestShares, 0);
        }
        if (largestShares[t] == 0) {
            for (double share : intensity.shares(t)) {
                largestShares[t] = Math.max(largestShares[t], share);
            }
        }
        return largestShares[t];
    }

    private static int index(double position, int count) {
        return (int) Math.max(0, Math.min(count - 1, position));
    }

    private double west(int column) {
        return habitat.xMin() + column * habitat.cellWidth();
    }

    private double south(int row) {
        return habitat.yMin() + row * habitat.cellHeight();
    }
}
