package scr.api.model;

/**
 * Maps a parameter's natural range onto the real line.
 *
 * @since 0.1.0
 */
public enum Link {
    /** eta = x. */
    IDENTITY,
    /** eta = log x. */
    LOG,
    /** eta = log(x / (1 - x)). */
    LOGIT,
    /** eta = log(-log(1 - x)). */
    CLOGLOG;

    /** Returns eta for a natural value. */
    public double apply(double x) {
        return switch (this) {
            case IDENTITY -> x;
            case LOG -> Math.log(x);
            case LOGIT -> Math.log(x) - Math.log1p(-x);
            case CLOGLOG -> Math.log(-Math.log1p(-x));
        };
    }

    /** Returns the natural value for eta. */
    public double inverse(double eta) {
        return switch (this) {
            case IDENTITY -> eta;
            case LOG -> Math.exp(eta);
            case LOGIT -> 1 / (1 + Math.exp(-eta));
            case CLOGLOG -> -Math.expm1(-Math.exp(eta));
        };
    }

    /** Returns log(dx / d eta) at eta. */
    public double logJacobian(double eta) {
        return switch (this) {
            case IDENTITY -> 0;
            case LOG -> eta;
            case LOGIT -> -Math.abs(eta) - 2 * Math.log(1 + Math.exp(-Math.abs(eta)));
            case CLOGLOG -> eta - Math.exp(eta);
        };
    }
}
