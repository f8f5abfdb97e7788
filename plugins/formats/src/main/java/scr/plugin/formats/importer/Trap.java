package scr.plugin.formats.importer;

import java.util.List;
import java.util.Map;
import scr.api.data.Location;

/**
 * A detector in one session.
 *
 * @param usage the effort on each occasion; empty if it was 1 throughout
 * @param covariates those that do not change
 * @param varying the value on each occasion of those that do
 */
record Trap(
        String id,
        double x,
        double y,
        List<Double> usage,
        Map<String, String> covariates,
        Map<String, List<String>> varying,
        Location location) {
    /** Returns the effort on an occasion, counted from 1. */
    double effort(int occasion) {
        return usage.isEmpty() ? 1 : usage.get(occasion - 1);
    }

    Trap withUsage(List<Double> other) {
        return new Trap(id, x, y, other, covariates, varying, location);
    }

    /** Returns whether another session's trap of this name is the same detector, if places may differ by so much. */
    boolean isSame(Trap other, double tolerance) {
        return Math.hypot(x - other.x, y - other.y) <= tolerance && covariates.equals(other.covariates);
    }
}
