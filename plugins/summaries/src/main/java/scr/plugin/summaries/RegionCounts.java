package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Region;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.result.Band;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.api.result.RegionEstimate;

/** The regions in which abundance is wanted: polygons, or the cells that share a value of a habitat covariate. */
final class RegionCounts {
    /** The most regions that a covariate may mark out; one with more values is a measurement. */
    static final int MOST_VALUES = 500;

    private final List<Zone> zones;

    private RegionCounts(List<Zone> zones) {
        this.zones = zones;
    }

    @FunctionalInterface
    private interface Extent {
        boolean holds(double x, double y, int cell);
    }

    private record Zone(String name, List<double[]> outline, Extent extent) {}

    /** Returns a region for each name among some polygons. Regions may overlap. */
    static RegionCounts of(List<Region> polygons) {
        Map<String, List<Region>> byName = new LinkedHashMap<>();
        polygons.forEach(each ->
                byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
        List<Zone> zones = new ArrayList<>();
        byName.forEach((name, parts) -> zones.add(new Zone(
                name,
                parts.stream().flatMap(part -> part.rings().stream()).toList(),
                (x, y, cell) -> parts.stream().anyMatch(part -> part.contains(x, y)))));
        return new RegionCounts(zones);
    }

    /** Returns a region for each value that a covariate has in the first session. */
    static RegionCounts of(ModelState model, String covariate) {
        Habitat habitat = model.habitat();
        Column column = habitat.covariate(covariate);
        String[] values = new String[habitat.cells()];
        Arrays.setAll(
                values,
                cell -> column.cell(
                        habitat.covariateRow(covariate, cell, model.sessions().label(0))));
        Set<String> names = new TreeSet<>(Arrays.asList(values));
        if (names.size() > MOST_VALUES) {
            throw InputException.at(
                    Location.of("--regions"),
                    "The habitat's '" + covariate + "' has " + names.size() + " different values.",
                    "Give a column that names regions, with at most " + MOST_VALUES + " names.");
        }
        return new RegionCounts(names.stream()
                .map(name -> new Zone(
                        name.isEmpty() ? "NA" : name,
                        List.of(),
                        (x, y, cell) -> cell >= 0 && values[cell].equals(name)))
                .toList());
    }

    /** Counts, in every stored state, the living animals whose centres are in each region. */
    List<RegionEstimate> estimate(FittedModel model) {
        int sessions = model.sessions().count();
        VectorDraws samples = new VectorDraws();
        model.visitStates(zones.isEmpty() ? 0 : Integer.MAX_VALUE, () -> samples.add(count(model.lives(), sessions)));
        List<RegionEstimate> estimates = new ArrayList<>();
        for (int k = 0; k < zones.size(); k++) {
            List<Band> bands = new ArrayList<>();
            for (int t = 0; t < sessions; t++) {
                bands.add(samples.band(k * sessions + t, model.sessions().label(t), t));
            }
            Zone zone = zones.get(k);
            estimates.add(
                    new RegionEstimate(zone.name(), area(zone, model.habitat()), zone.outline(), List.copyOf(bands)));
        }
        return List.copyOf(estimates);
    }

    private double[] count(Lives lives, int sessions) {
        double[] counts = new double[zones.size() * sessions];
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            for (int t = life.entry(); t <= life.last(); t++) {
                int cell = life.isInside(t) ? life.cell(t) : -1;
                for (int k = 0; k < zones.size(); k++) {
                    counts[k * sessions + t] += zones.get(k).extent().holds(life.x(t), life.y(t), cell) ? 1 : 0;
                }
            }
        }
        return counts;
    }

    private static double area(Zone zone, Habitat habitat) {
        return habitat.cellArea()
                * IntStream.range(0, habitat.cells())
                        .filter(cell -> zone.extent().holds(habitat.x(cell), habitat.y(cell), cell))
                        .count();
    }
}
