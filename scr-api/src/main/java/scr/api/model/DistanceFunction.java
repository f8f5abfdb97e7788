package scr.api.model;

import java.util.List;
import java.util.function.Function;
import scr.api.Key;

/**
 * A detection function that falls with distance: a formula and its parameters. The framework does the rest.
 *
 * @since 0.1.0
 */
public interface DistanceFunction extends DetectionFunction {
    /** Returns its parameters, given the distance between neighbouring detectors. Each gets a formula key. */
    List<Rate> rates(double spacing);

    /**
     * Replaces the first {@code n} distances by log g, which must be at most 0 and must not rise with distance.
     *
     * @param theta the natural values of the {@link #rates}
     */
    void logShape(double[] theta, double[] distances, int n, Kernels kernels);

    /** Speed hook: returns the distance at which the shape falls to {@code g}, or NaN to have it searched for. */
    default double reach(double[] theta, double g) {
        return Double.NaN;
    }

    @Override
    default List<Key> keys() {
        return rates(1).stream().map(r -> Key.formula(r.name(), r.meaning())).toList();
    }

    @Override
    default Shape create(Context context, Function<Rate, Predictor> predictors) {
        List<Predictor> theta =
                rates(context.spacing()).stream().map(predictors).toList();
        return new DistanceShape(this, theta, context.service(Kernels.class), context.spacing());
    }
}
