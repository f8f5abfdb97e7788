package scr.plugin.habitat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.support.data.Spacing;
import scr.support.text.Numbers;

/**
 * Looks for slips in where one survey's detectors stand.
 *
 * @param places by name
 * @param bySession the places sampled in each session; none if all are sampled in every one
 */
record LayoutChecks(Table table, Map<String, DistanceScales.Place> places, Collection<double[]> bySession) {
    /** A detector is a stray if its nearest neighbour is this many spacings away, and further than the others span. */
    private static final double STRAY = 10;

    private static final int NAMED = 5;

    void check(String units, Consumer<Problem> warnings) {
        String unit = units.isEmpty() ? "" : " " + units;
        List<String> names = List.copyOf(places.keySet());
        List<DistanceScales.Place> all = List.copyOf(places.values());
        Spacing layout = new Spacing(SurveyedArea.points(all));
        int[] paired = IntStream.range(0, all.size())
                .filter(k -> layout.distance(k, layout.station(k)) > 0)
                .toArray();
        if (paired.length > 0 && (bySession.isEmpty() || bySession.stream().anyMatch(LayoutChecks::hasPairs))) {
            int first = paired[0];
            warnings.accept(new Problem(
                    Location.of(table.source()),
                    Numbers.count(paired.length, "detector") + " stand" + (paired.length == 1 ? "s" : "")
                            + " right beside another, as paired cameras do: '" + names.get(first) + "' is "
                            + Numbers.format(layout.distance(first, layout.station(first)), 3) + unit + " from '"
                            + names.get(layout.station(first))
                            + "'. One pass would count as a spatial recapture, which shrinks sigma and inflates density.",
                    "Make each pair one detector."));
        }
        double spacing = Spacing.median(List.of(layout));
        Map<Integer, Double> nearest = layout.nearest();
        List<DistanceScales.Place> ordinary = nearest.keySet().stream()
                .filter(k -> nearest.getOrDefault(k, 0.0) <= STRAY * spacing)
                .map(all::get)
                .toList();
        nearest.forEach((k, distance) -> {
            if (distance > STRAY * spacing && ordinary.size() > 2 && distance > span(ordinary)) {
                warnings.accept(new Problem(
                        Location.of(table.source()),
                        "Detector '" + names.get(k) + "', at "
                                + PointArrays.format(all.get(k).x(), all.get(k).y()) + ", is "
                                + Numbers.format(distance, 3) + unit
                                + " from any other. A habitat that takes it in is far too large, or too coarse.",
                        "Check its coordinates."));
            }
        });
    }

    private static boolean hasPairs(double[] points) {
        Spacing layout = new Spacing(points);
        return IntStream.range(0, points.length / 2).anyMatch(k -> layout.distance(k, layout.station(k)) > 0);
    }

    private static double span(List<DistanceScales.Place> places) {
        Bounds bounds = Bounds.around(SurveyedArea.points(places));
        return Math.hypot(bounds.width(), bounds.height());
    }

    /** Warns of detectors that are more than a cell away from the habitat. */
    static void checkInside(
            Habitat habitat, Map<String, DistanceScales.Place> places, Location where, Consumer<Problem> warnings) {
        List<String> outside = places.entrySet().stream()
                .filter(each ->
                        isOutside(habitat, each.getValue().x(), each.getValue().y()))
                .map(each -> "'" + each.getKey().strip() + "'")
                .toList();
        // Where most are outside, the habitat is more likely in other units, which has a warning of its own.
        if (!outside.isEmpty() && 2 * outside.size() <= places.size() && !habitat.isBySession()) {
            warnings.accept(new Problem(
                    where,
                    "The habitat leaves out " + Numbers.count(outside.size(), "detector") + ": "
                            + outside.stream().limit(NAMED).collect(Collectors.joining(", "))
                            + (outside.size() > NAMED ? " and more" : "")
                            + ". No animal can have its centre near there, so captures there stretch sigma.",
                    "Check the coordinates, or widen the habitat."));
        }
    }

    private static boolean isOutside(Habitat habitat, double x, double y) {
        if (habitat.cellAt(x, y) >= 0) {
            return false;
        }
        int cell = habitat.nearestCell(x, y);
        return Math.abs(x - habitat.x(cell)) > 1.5 * habitat.cellWidth()
                || Math.abs(y - habitat.y(cell)) > 1.5 * habitat.cellHeight();
    }
}
