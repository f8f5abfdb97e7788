package scr.plugin.habitat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Raster;
import scr.support.model.Lattice;

/**
 * A raster as the model sees it, in the model's coordinates.
 *
 * @param name the file as the user wrote it, perhaps with a band after {@code #}
 */
record RasterMap(String name, Raster raster, Coordinates.Route route) {
    /** The most points along a side of a habitat cell at which a finer raster is read. */
    private static final int MOST_POINTS = 200;

    static RasterMap of(String name, Raster raster, Coordinates coordinates) {
        Bounds extent = Lattice.of(raster.grid()).bounds();
        return new RasterMap(name, raster, coordinates.route(raster.referenceSystem(), extent, Location.of(name)));
    }

    /** Returns the cells that have data, other than the excluded values. Bands are covariates named after the file. */
    Grid grid(double[] excluded, RasterSampling sampling) {
        Lattice lattice = lattice();
        BitSet mask = new BitSet();
        int band = band();
        for (int row = 0; row < lattice.rows(); row++) {
            BitSet strip = new BitSet();
            int first = row * lattice.columns();
            strip.set(first, first + lattice.columns());
            double[] values = sample(band, lattice.centres(strip));
            for (int column = 0; column < values.length; column++) {
                mask.set(first + column, !Double.isNaN(values[column]) && !isAmong(values[column], excluded));
            }
        }
        return new Grid(lattice, mask, cells -> layers(lattice, cells, sampling));
    }

    /** Returns whether the values are ones and zeros, and nothing else. */
    boolean isZerosAndOnes() {
        int band = band();
        int columns = raster.grid().columns();
        double[] distinct = IntStream.range(0, columns * raster.grid().rows())
                .mapToDouble(position -> raster.value(band, position % columns, position / columns))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(3)
                .sorted()
                .toArray();
        return Arrays.equals(distinct, new double[] {0, 1});
    }

    private Map<String, HabitatCovariate> layers(Lattice lattice, BitSet cells, RasterSampling sampling) {
        String stem =
                DataFiles.pathOf(name).replaceAll(".*[/\\\\]|\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}]", "_");
        Location source = Location.of(name);
        Map<String, HabitatCovariate> layers = new LinkedHashMap<>();
        for (int b = 0; b < raster.bands(); b++) {
            int band = b;
            String label = raster.bands() == 1 ? stem : stem + "_" + (band + 1);
            layers.put(
                    label,
                    new HabitatCovariate(
                            source,
                            List.of(),
                            () -> MapCovariates.complete(
                                    sampling.column(label, this, band, lattice, cells), lattice, cells)));
        }
        return layers;
    }

    /** Returns the raster's own lattice, or if it is in another system, as many cells over its projected extent. */
    private Lattice lattice() {
        Lattice own = Lattice.of(raster.grid());
        Bounds extent = HabitatMaps.project(own.bounds(), route);
        if (route.keepsShape()) {
            return new Lattice(extent, own.columns(), own.rows());
        }
        double size = Math.sqrt(extent.width() * extent.height() / own.columns() / own.rows());
        return Lattice.covering(extent, size, Location.of(name));
    }

    /**
     * Returns a summary of each cell's values, leaving out those with no data. They are read on a grid as fine as the
     * raster, which for a raster that fits the cells is each of its own once.
     */
    double[] overCells(int band, Lattice lattice, BitSet cells, ToDoubleFunction<double[]> summary) {
        double[] centres = lattice.centres(cells);
        double[] middles = route.toFile().apply(centres);
        double[] easts = route.toFile().apply(shifted(centres, lattice.cellWidth(), 0));
        double[] norths = route.toFile().apply(shifted(centres, 0, lattice.cellHeight()));
        return IntStream.range(0, centres.length / 2)
                .mapToDouble(k -> {
                    double x = middles[2 * k];
                    double y = middles[2 * k + 1];
                    double[] sides = {easts[2 * k] - x, easts[2 * k + 1] - y, norths[2 * k] - x, norths[2 * k + 1] - y};
                    return summary.applyAsDouble(within(band, x, y, sides));
                })
                .toArray();
    }

    private static double[] shifted(double[] points, double dx, double dy) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> points[i] + (i % 2 == 0 ? dx : dy))
                .toArray();
    }

    /** Returns the values in a parallelogram around a point, given its two sides as x and y of each. */
    private double[] within(int band, double x, double y, double[] sides) {
        int columns = points(sides[0], sides[1]);
        int rows = points(sides[2], sides[3]);
        return IntStream.range(0, columns * rows)
                .mapToDouble(k -> {
                    int row = k / columns;
                    double u = (k % columns + 0.5) / columns - 0.5;
                    double v = (row + 0.5) / rows - 0.5;
                    return raster.valueAt(band, x + u * sides[0] + v * sides[2], y + u * sides[1] + v * sides[3]);
                })
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private int points(double dx, double dy) {
        return (int) Math.max(
                1,
                Math.min(
                        MOST_POINTS,
                        Math.ceil(Math.hypot(dx, dy) / raster.grid().cellSize() - 1e-6)));
    }

    /** Returns a band's value at each of some points, or NaN where it has none. */
    double[] sample(int band, double[] points) {
        double[] own = route.toFile().apply(points);
        double[] values = new double[own.length / 2];
        Arrays.setAll(values, i -> raster.valueAt(band, own[2 * i], own[2 * i + 1]));
        return values;
    }

    int band() {
        String part = DataFiles.partOf(name);
        if (part.isEmpty()) {
            return 0;
        }
        return IntStream.range(0, raster.bands())
                .filter(band -> part.equals(Integer.toString(band + 1)))
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        Location.of(name),
                        "There is no band '" + part + "'.",
                        "Write a number from 1 to " + raster.bands() + " after the #."));
    }

    /** Compares as single-precision numbers, since that is how most rasters hold what the user typed. */
    private static boolean isAmong(double value, double[] options) {
        for (double option : options) {
            if ((float) value == (float) option) {
                return true;
            }
        }
        return false;
    }
}
