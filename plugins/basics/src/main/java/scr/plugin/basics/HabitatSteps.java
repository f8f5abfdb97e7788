package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.NormalSteps;
import scr.support.stats.StandardNormal;

/**
 * Normal steps that end in the habitat. The normal factorises by axis, so the mass of a cell is its weight times the
 * probabilities of its column and its row, and the normalising constant is exact but for tails under 1e-6 of it.
 */
final class HabitatSteps implements NormalSteps.Step {
    private static final double USUAL_REACH = 6;
    private static final double USUAL_TAILS = 4 * StandardNormal.tail(USUAL_REACH);
    private static final double FURTHEST_REACH = 38;
    private static final double TOLERANCE = 1e-6;
    private static final double NO_MASS = 1e-300;
    private static final int PLAIN_TRIES = 8;

    private static final int VECTOR_LENGTH = 24;

    private final Habitat habitat;
    private final Intensity intensity;
    private final Kernels kernels;
    private final RowRuns runs;
    private final boolean uniform;
    private final boolean rectangle;
    private final double west;
    private final double south;
    private final double east;
    private final double north;
    private final double width;
    private final double height;
    private final double[] heaviest;
    private final long[] heaviestVersion;

    // The window of the lattice that was summed last.
    private final double[] byColumn;
    private final double[] byRow;
    private final double[] westOf;
    private int firstColumn;
    private int endColumn;
    private int firstRow;
    private int endRow;

    HabitatSteps(Context context, Kernels kernels, RowRuns runs, Intensity intensity) {
        this.intensity = intensity;
        habitat = context.habitat();
        this.kernels = kernels;
        this.runs = runs;
        uniform = intensity.isUniform();
        rectangle = uniform && habitat.isRectangle();
        west = habitat.xMin();
        south = habitat.yMin();
        east = habitat.xMax();
        north = habitat.yMax();
        width = habitat.cellWidth();
        height = habitat.cellHeight();
        byColumn = new double[habitat.columns()];
        byRow = new double[habitat.rows()];
        westOf = new double[byColumn.length + 1];
        heaviest = new double[context.sessions().count()];
        heaviestVersion = new long[heaviest.length];
        Arrays.fill(heaviestVersion, Long.MIN_VALUE);
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity);
    }

    @Override
    public double logDensity(double fromX, double fromY, double x, double y, double sd, int t) {
        int cell = habitat.cellAt(x, y);
        return cell < 0 ? Double.NEGATIVE_INFINITY : logDensity(fromX, fromY, x, y, cell, sd, t);
    }

    /** Returns the log density of an end that is known to lie in a cell. */
    double logDensity(double fromX, double fromY, double x, double y, int cell, double sd, int t) {
        double mass = mass(fromX, fromY, sd, t);
        if (!(mass > NO_MASS)) {
            return Double.NEGATIVE_INFINITY;
        }
        double precision = 1 / (sd * sd);
        double squared = (x - fromX) * (x - fromX) + (y - fromY) * (y - fromY);
        double peak = weight(cell, t) / mass * precision;
        return peak < Double.POSITIVE_INFINITY
                ? Math.log(peak) - StandardNormal.LOG_TWO_PI - squared * precision / 2
                : Double.NEGATIVE_INFINITY;
    }

    /** Returns the weight of a cell, on the scale of {@link #mass}. */
    private double weight(int cell, int t) {
        return uniform ? 1 : intensity.shares(t)[cell];
    }

    /** Returns the mean weight at the end of a plain normal step, counting 0 outside the habitat. */
    double mass(double x, double y, double sd, int t) {
        if (rectangle) {
            double scale = 1 / sd;
            return StandardNormal.between((west - x) * scale, (east - x) * scale)
                    * StandardNormal.between((south - y) * scale, (north - y) * scale);
        }
        double mass = massWithin(USUAL_REACH, x, y, sd, t);
        double allowed = TOLERANCE * mass / heaviest(t);
        if (allowed >= USUAL_TAILS) {
            return mass;
        }
        // Little weight lies nearby, so heavy cells far out in the tails may matter.
        return massWithin(Math.min(FURTHEST_REACH, Math.sqrt(-2 * Math.log(allowed))), x, y, sd, t);
    }

    /** Returns the {@link #mass} of an unweighted rectangle from a point within it, given 1 / sd. */
    double massFromWithin(double x, double y, double scale) {
        return StandardNormal.around((x - west) * scale, (east - x) * scale)
                * StandardNormal.around((y - south) * scale, (north - y) * scale);
    }

    private double massWithin(double reach, double x, double y, double sd, int t) {
        firstColumn = (int) Math.max(0, (x - reach * sd - west) / width);
        endColumn = (int) Math.min(byColumn.length, (x + reach * sd - west) / width + 1);
        firstRow = (int) Math.max(0, (y - reach * sd - south) / height);
        endRow = (int) Math.min(byRow.length, (y + reach * sd - south) / height + 1);
        if (firstColumn >= endColumn || firstRow >= endRow) {
            return 0;
        }
        double scale = 1 / sd;
        StandardNormal.slices((south + firstRow * height - y) * scale, height * scale, endRow - firstRow, byRow);
        StandardNormal.slices(
                (west + firstColumn * width - x) * scale, width * scale, endColumn - firstColumn, byColumn);
        if (!uniform) {
            return sumOfCells(intensity.shares(t));
        }
        // Differences of running sums are the quicker way, but would lose a tiny mass to rounding.
        return reach == USUAL_REACH ? sumOfRuns() : sumOfCells(null);
    }

    private double sumOfRuns() {
        int columns = endColumn - firstColumn;
        double running = 0;
        for (int k = 0; k < columns; k++) {
            running += byColumn[k];
            westOf[k + 1] = running;
        }
        double mass = 0;
        for (int row = firstRow, run = runs.first(row); row < endRow; row++) {
            double sum = 0;
            for (int next = runs.first(row + 1); run < next; run++) {
                sum += westOf[Math.max(0, Math.min(runs.end(run) - firstColumn, columns))]
                        - westOf[Math.max(0, Math.min(runs.start(run) - firstColumn, columns))];
            }
            byRow[row - firstRow] *= sum;
            mass += byRow[row - firstRow];
        }
        return mass;
    }

    /** Sums with the cells' weights, or with equal ones. */
    private double sumOfCells(double @Nullable [] shares) {
        double mass = 0;
        for (int row = firstRow; row < endRow; row++) {
            double sum = 0;
            for (int run = runs.first(row); run < runs.first(row + 1); run++) {
                int from = Math.max(runs.start(run), firstColumn);
                int n = Math.min(runs.end(run), endColumn) - from;
                sum += dot(shares, runs.cell(run, from), from - firstColumn, n);
            }
            byRow[row - firstRow] *= sum;
            mass += byRow[row - firstRow];
        }
        return mass;
    }

    private double dot(double @Nullable [] shares, int cell, int column, int n) {
        if (shares != null && n >= VECTOR_LENGTH) {
            return kernels.dot(shares, cell, byColumn, column, n);
        }
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += shares == null ? byColumn[column + k] : shares[cell + k] * byColumn[column + k];
        }
        return sum;
    }

    private double heaviest(int t) {
        if (uniform) {
            return 1;
        }
        if (heaviestVersion[t] != intensity.version()) {
            double most = 0;
            for (double share : intensity.shares(t)) {
                most = share > most ? share : most;
            }
            heaviest[t] = most;
            heaviestVersion[t] = intensity.version();
        }
        return heaviest[t];
    }

    @Override
    public boolean draw(double fromX, double fromY, double sd, int t, RandomGenerator random, double[] end) {
        // Rejection is quickest where it works. Each try is exact, and so is giving up for the direct draw.
        for (int k = 0; k < PLAIN_TRIES; k++) {
            end[0] = fromX + sd * random.nextGaussian();
            end[1] = fromY + sd * random.nextGaussian();
            int cell = habitat.cellAt(end[0], end[1]);
            if (cell >= 0 && (uniform || random.nextDouble() * heaviest(t) < weight(cell, t))) {
                return true;
            }
        }
        double mass = mass(fromX, fromY, sd, t);
        if (!(mass > NO_MASS)) {
            return false;
        }
        if (rectangle) {
            end[0] = within(west, east, fromX, sd, random);
            end[1] = within(south, north, fromY, sd, random);
            return true;
        }
        int row = firstRow + pick(byRow, endRow - firstRow, random);
        int column = drawColumn(row, t, random);
        end[0] = within(west + column * width, west + (column + 1) * width, fromX, sd, random);
        end[1] = within(south + row * height, south + (row + 1) * height, fromY, sd, random);
        return true;
    }

    private int drawColumn(int row, int t, RandomGenerator random) {
        for (int column = firstColumn; column < endColumn; column++) {
            int cell = habitat.cell(column, row);
            byColumn[column - firstColumn] *= cell < 0 ? 0 : weight(cell, t);
        }
        return firstColumn + pick(byColumn, endColumn - firstColumn, random);
    }

    /** Draws an index below {@code n} with probability proportional to its weight. */
    static int pick(double[] weights, int n, RandomGenerator random) {
        double total = 0;
        for (int k = 0; k < n; k++) {
            total += weights[k];
        }
        double rest = total * random.nextDouble();
        int picked = 0;
        for (int k = 0; k < n && rest >= 0; k++) {
            if (weights[k] > 0) {
                picked = k;
                rest -= weights[k];
            }
        }
        return picked;
    }

    private static double within(double low, double high, double mean, double sd, RandomGenerator random) {
        return mean + sd * StandardNormal.truncated((low - mean) / sd, (high - mean) / sd, random);
    }
}
