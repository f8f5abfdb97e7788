package scr.api.model;

/**
 * Speed hook for a factor that, given the lives, is a sum over the levels of an {@link Effect}.
 *
 * @since 0.1.0
 */
public interface Separable extends Factor {
    /**
     * Adds to each level's entry the part of the log density that depends on that level's coefficient.
     *
     * @return false, having added nothing, if it is no such sum for this effect
     */
    boolean addByLevel(Effect effect, double[] byLevel);
}
