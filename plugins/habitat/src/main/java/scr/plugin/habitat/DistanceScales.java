package scr.plugin.habitat;

import java.util.Collection;
import java.util.List;

/** The spread of recaptures, from which the first buffer and the start of {@code sigma} follow. */
final class DistanceScales {
    private DistanceScales() {}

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
