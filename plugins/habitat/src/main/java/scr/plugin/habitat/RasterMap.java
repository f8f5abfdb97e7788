package scr.plugin.habitat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Column;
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
    static RasterMap of(String name, Raster raster, Coordinates coordinates) {
        Bounds extent = Lattice.of(raster.grid()).bounds();
        return new RasterMap(name, raster, coordinates.route(raster.referenceSystem(), extent, Location.of(name)));
    }

    /** Returns the cells that have data, other than the excluded values. Bands are covariates named after the file. */
    Grid grid(double[] excluded) {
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
        return new Grid(lattice, mask, cells -> layers(lattice, cells));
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

    /** Returns the chosen band's value at the centre of each cell, or NaN where it has none. */
    double[] valuesOrNan(Lattice lattice, BitSet cells) {
        return sample(band(), lattice.centres(cells));
    }

    private double[] values(String covariate, int band, Lattice lattice, BitSet cells) {
        double[] centres = lattice.centres(cells);
        double[] values = sample(band, centres);
        MapCovariates.requireAll(covariate, Location.of(name), centres, i -> Double.isNaN(values[i]));
        return values;
    }

    private Map<String, HabitatCovariate> layers(Lattice lattice, BitSet cells) {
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
                            () -> Column.ofNumbers(label, source, values(label, band, lattice, cells))));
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

    private double[] sample(int band, double[] points) {
        double[] own = route.toFile().apply(points);
        double[] values = new double[own.length / 2];
        Arrays.setAll(values, i -> raster.valueAt(band, own[2 * i], own[2 * i + 1]));
        return values;
    }

    private int band() {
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
