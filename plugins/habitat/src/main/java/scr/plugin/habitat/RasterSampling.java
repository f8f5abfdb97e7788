package scr.plugin.habitat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import scr.api.data.Column;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.support.model.Lattice;
import scr.support.text.Numbers;

/** How rasters become covariates: read at a cell's centre or averaged over it, and as numbers or as categories. */
final class RasterSampling {
    static final String AVERAGE = "average";
    static final String CATEGORICAL = "categorical";

    /** Whole numbers of so few kinds, and more than two, are likely to be codes. */
    private static final int MOST_CODES = 20;

    private final Settings settings;
    private final int rules;
    private final Consumer<Problem> warnings;

    RasterSampling(Settings settings, int rules, Consumer<Problem> warnings) {
        this.settings = settings;
        this.rules = rules;
        this.warnings = warnings;
    }

    /** Refuses a name under either key that is no covariate. */
    void requireAmong(Set<String> covariates) {
        for (String key : List.of(AVERAGE, CATEGORICAL)) {
            for (String name : settings.texts(key)) {
                if (!covariates.contains(name)) {
                    throw settings.error(
                            key, "The habitat has no covariate '" + name + "'.", Names.suggest(name, covariates));
                }
            }
        }
    }

    /** Returns a band's value at each of some cells, missing where it has none. */
    Column column(String name, RasterMap map, int band, Lattice lattice, BitSet cells) {
        Location source = Location.of(map.name());
        Optional<Map<Integer, String>> names = settings.texts(CATEGORICAL).contains(name)
                ? map.raster().categories(band).or(() -> Optional.of(Map.of()))
                : map.raster().categories(band);
        double[] values = settings.texts(AVERAGE).contains(name)
                ? map.overCells(
                        band, lattice, cells, names.isPresent() ? RasterSampling::commonest : RasterSampling::mean)
                : map.sample(band, lattice.centres(cells));
        if (names.isEmpty()) {
            warnOfCodes(name, values, source);
            return Column.ofNumbers(name, source, values);
        }
        Map<Double, String> labels = new HashMap<>();
        Table.Builder table = Table.builder(source, List.of(name));
        for (double value : values) {
            table.rowAt(0, List.of(labels.computeIfAbsent(value, code -> label(code, names.get()))));
        }
        return table.build().column(name);
    }

    /** A label starts with a letter, since a column of numbers would be no factor. */
    private static String label(double code, Map<Integer, String> names) {
        String name = names.getOrDefault((int) code, Numbers.format(code, 9));
        return Double.isNaN(code) ? "" : Character.isLetter(name.charAt(0)) ? name : "class_" + name;
    }

    private void warnOfCodes(String name, double[] values, Location source) {
        double[] kinds = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(MOST_CODES + 1L)
                .toArray();
        if (rules > 1
                && !settings.has(CATEGORICAL)
                && kinds.length > 2
                && kinds.length <= MOST_CODES
                && Arrays.stream(kinds).allMatch(value -> value % 1 == 0)) {
            warnings.accept(new Problem(
                    source,
                    "The covariate '" + name + "' has only " + kinds.length
                            + " values, all whole numbers. If they are codes of classes, a slope on them means nothing.",
                    "Add categorical = [\"" + name
                            + "\"] to [habitat] if they are, or categorical = [] if they are amounts."));
        }
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double commonest(double[] values) {
        Arrays.sort(values);
        double best = Double.NaN;
        int most = 0;
        for (int from = 0, k = 1; k <= values.length; k++) {
            if (k == values.length || values[k] != values[from]) {
                best = k - from > most ? values[from] : best;
                most = Math.max(most, k - from);
                from = k;
            }
        }
        return best;
    }
}
