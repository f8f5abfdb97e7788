package scr.api.model;

/**
 * A scalar unknown. Parts read it; only a sampler changes it, through a {@code Conditional}.
 *
 * @since 0.1.0
 */
public interface Parameter extends Input {
    /** Returns the reported name, such as {@code p0.sex[M]}. */
    String name();

    /** Returns the link between {@link #value} and {@link #linked}. */
    Link link();

    /** Returns the current value on the natural scale. */
    double value();

    /** Returns the current value on the link scale. */
    double linked();

    /** Returns a number that grows whenever the value changes, for parts that cache. */
    long version();

    /** Returns its log prior density at a value on the link scale, Jacobian included; 0 if it is fixed or latent. */
    double logPrior(double linked);

    /** Returns whether the user fixed it. */
    boolean isFixed();

    /** Returns whether it came from {@link Context#latents}. */
    boolean isLatent();

    /** Returns the name of the part or term that added it. Parameters of one block tend to be correlated. */
    String block();

    /** Returns the size of a large change on the link scale: 1, or 1 / SD of its covariate for a slope. */
    double unit();
}
