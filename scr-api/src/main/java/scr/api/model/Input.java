package scr.api.model;

import java.util.List;

/**
 * A node of the model's graph. The framework follows inputs to learn what to recompute when something changes.
 *
 * @since 0.1.0
 */
public interface Input {
    /** Returns the parameters, predictors and other nodes that this reads directly. Asked once, after the start. */
    default List<Input> inputs() {
        return List.of();
    }
}
