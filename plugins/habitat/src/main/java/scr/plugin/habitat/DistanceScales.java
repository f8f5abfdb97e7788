package scr.plugin.habitat;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The distances that the data suggest, from which default priors and the first buffer follow. */
final class DistanceScales {
    private DistanceScales() {}

    /** Returns the median distance from a place to its nearest neighbour, or NaN if there are not two places. */
    static double spacing(Collection<Place> places) {
        Place[] sorted = places.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Place::x))
                .toArray(Place[]::new);
        if (sorted.length < 2) {
            return Double.NaN;
        }
        double[] nearest = new double[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int step = -1; step <= 1; step += 2) {
                for (int j = i + step; j >= 0 && j < sorted.length; j += step) {
                    double dx = sorted[j].x() - sorted[i].x();
                    double dy = sorted[j].y() - sorted[i].y();
                    if (dx * dx >= least) {
                        break;
                    }
                    least = Math.min(least, dx * dx + dy * dy);
                }
            }
            nearest[i] = Math.sqrt(least);
        }
        Arrays.sort(nearest);
        return (nearest[(nearest.length - 1) / 2] + nearest[nearest.length / 2]) / 2;
    }

    /** Returns the pooled SD, along one axis, of each group's places about their mean; 0 if no group has two. */
    static double spread(Collection<List<Place>> groups) {
        double squares = 0;
        int freedom = 0;
        for (List<Place> group : groups) {
            double x = group.stream().mapToDouble(Place::x).average().orElse(0);
            double y = group.stream().mapToDouble(Place::y).average().orElse(0);
            for (Place place : group) {
                squares += (place.x() - x) * (place.x() - x) + (place.y() - y) * (place.y() - y);
            }
            freedom += 2 * (group.size() - 1);
        }
        return freedom == 0 ? 0 : Math.sqrt(squares / freedom);
    }

    record Place(double x, double y) {}
}
