package scr.api.result;

import java.util.function.DoubleSupplier;

/**
 * A scalar reported with every draw.
 *
 * @param name its column
 * @param meaning a few words for users
 * @param topLevel whether a run goes on until it has converged
 * @param value its current value
 * @since 0.2.0
 */
public record Quantity(String name, String meaning, boolean topLevel, DoubleSupplier value) {}
