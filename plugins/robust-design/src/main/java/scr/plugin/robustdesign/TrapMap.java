package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Role;

/** The places of the detectors that were set in one session. */
final class TrapMap {
    private final double[] xs;
    private final double[] ys;

    private record Place(double x, double y) {}

    TrapMap(Lives lives, int t) {
        List<Place> places = lives.factors(Role.RECORD).stream()
                .filter(Observation.class::isInstance)
                .flatMap(survey -> ((Observation) survey).visits().stream())
                .filter(visit -> visit.session() == t)
                .map(visit -> new Place(visit.x(), visit.y()))
                .distinct()
                .sorted(Comparator.comparingDouble(Place::x))
                .toList();
        xs = places.stream().mapToDouble(Place::x).toArray();
        ys = places.stream().mapToDouble(Place::y).toArray();
    }

    boolean isEmpty() {
        return xs.length == 0;
    }

    /** Returns the distance to the nearest detector. */
    double distance(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < xs.length; j++) {
            least = Math.min(least, squared(j, x, y));
        }
        return Math.sqrt(least);
    }

    /** Returns whether any detector is within a radius. */
    boolean isWithin(double radius, double x, double y) {
        int found = Arrays.binarySearch(xs, Math.nextDown(x - radius));
        for (int j = found < 0 ? -found - 1 : found; j < xs.length && xs[j] <= x + radius; j++) {
            if (squared(j, x, y) <= radius * radius) {
                return true;
            }
        }
        return false;
    }

    private double squared(int j, double x, double y) {
        return (xs[j] - x) * (xs[j] - x) + (ys[j] - y) * (ys[j] - y);
    }
}
