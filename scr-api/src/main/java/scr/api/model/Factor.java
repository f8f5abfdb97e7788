package scr.api.model;

import java.util.List;

/**
 * A summand of the joint log density: a {@link LifeFactor} or a {@link JointFactor}. NaN from one stops the run.
 *
 * @since 0.1.0
 */
public interface Factor extends Input {
    /** Returns everything that it reads. Leaving something out gives a wrong posterior. */
    @Override
    List<Input> inputs();
}
