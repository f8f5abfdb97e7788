package scr.api.model;

import java.util.List;
import java.util.function.Consumer;

/**
 * A map whose posterior mean, SD and interval are reported.
 *
 * @param name a short name, such as {@code density}
 * @param meaning what the values are, with their unit
 * @param session the session it belongs to
 * @param detectors one visit for each detector that it covers; empty for a map of the habitat's cells
 * @param values writes the current values into a zeroed array, by cell or by detector
 * @since 0.1.0
 */
public record Surface(String name, String meaning, int session, List<Visit> detectors, Consumer<double[]> values) {}
