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

    /** Returns whether another session's trap of this name is the same detector. */
    boolean isSame(Trap other) {
        return x == other.x && y == other.y && covariates.equals(other.covariates);
    }
}
