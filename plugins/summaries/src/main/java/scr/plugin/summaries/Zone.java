package scr.plugin.summaries;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Region;
import scr.api.result.ModelState;
import scr.support.model.RegionFiles;
import scr.support.model.RegionMask;

/**
 * A region in which abundance is wanted: polygons, or the cells that share a value of a habitat covariate.
 *
 * @param polygons none for a set of cells
 * @param holds whether it holds a place
 */
record Zone(String name, List<Region> polygons, Area holds) {
    /** The most regions that a covariate may mark out; one with more values is a measurement. */
    static final int MOST_VALUES = 500;

    private static final int FINE_CELLS = 1 << 20;
    private static final int COARSE_CELLS = 1 << 14;

    /** A part of the plane. */
    @FunctionalInterface
    interface Area {
        boolean contains(double x, double y);
    }

    /** Returns a region for each name among some polygons. Regions may overlap. */
    static List<Zone> of(List<Region> polygons) {
        return RegionFiles.byName(polygons).entrySet().stream()
                .map(each -> new Zone(
                        each.getKey(),
                        each.getValue(),
                        (x, y) -> each.getValue().stream().anyMatch(part -> part.contains(x, y))))
                .toList();
    }

    /**
     * Returns a region for each value that a covariate has, each cell taking that of the first session in which it is
     * habitat.
     */
    static List<Zone> of(ModelState model, String covariate) {
        Habitat habitat = model.habitat();
        Column column = habitat.covariate(covariate);
        String[] values = new String[habitat.cells()];
        for (int t = model.sessions().count() - 1; t >= 0; t--) {
            String session = model.sessions().label(t);
            for (int cell : habitat.cellsOf(session)) {
                values[cell] = column.cell(habitat.covariateRow(covariate, cell, session));
            }
        }
        Arrays.setAll(values, cell -> Objects.requireNonNullElse(values[cell], ""));
        Set<String> names = new TreeSet<>(Arrays.asList(values));
        if (names.size() > MOST_VALUES) {
            throw InputException.at(
                    Location.of("--regions"),
                    "The habitat's '" + covariate + "' has " + names.size() + " different values.",
                    "Give a column that names regions, with at most " + MOST_VALUES + " names.");
        }
        return names.stream()
                .map(name -> new Zone(name.isEmpty() ? "NA" : name, List.of(), (x, y) -> {
                    int cell = habitat.cellAt(x, y);
                    return cell >= 0 && values[cell].equals(name);
                }))
                .toList();
    }

    /** Returns the same area with polygons as fine cells, which is far quicker to ask. */
    Area rasterised() {
        return polygons.isEmpty() ? holds : new RegionMask(polygons, FINE_CELLS)::contains;
    }

    /** Returns the area of the habitat within it. */
    double habitatArea(Habitat habitat) {
        return habitat.cellArea()
                * IntStream.range(0, habitat.cells())
                        .filter(cell -> holds.contains(habitat.x(cell), habitat.y(cell)))
                        .count();
    }

    /** Returns the least share of it that is habitat, among the sessions whose habitat it touches. */
    double covered(ModelState model) {
        if (polygons.isEmpty()) {
            return 1;
        }
        RegionMask mask = new RegionMask(polygons, COARSE_CELLS);
        return IntStream.range(0, model.sessions().count())
                .mapToObj(t -> model.habitat().of(model.sessions().label(t)))
                .distinct()
                .mapToDouble(mask::shareIn)
                .filter(share -> share > 0)
                .min()
                .orElse(0);
    }
}
