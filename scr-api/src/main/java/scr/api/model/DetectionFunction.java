package scr.api.model;

import java.util.function.Function;
import scr.api.Extension;

/**
 * The extension point for {@code [detection]}: the shape g. One that reads only distance is a {@link DistanceFunction}.
 *
 * @since 0.1.0
 */
public interface DetectionFunction extends Extension {
    /**
     * Creates the shape for one chain.
     *
     * @param predictors adds the predictor for one of the function's formula keys, by animal and visit
     */
    Shape create(Context context, Function<Rate, Predictor> predictors);

    /** Returns whether g may exceed 1, so that its baseline must be the rate {@code lambda0}. */
    default boolean needsRate() {
        return false;
    }
}
