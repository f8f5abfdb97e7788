package scr.api.model;

/**
 * Describes a parameter, or the predictor that stands for one.
 *
 * @param name the reported name, such as {@code sigma}
 * @param meaning a few words for users
 * @param link the scale of its formula, and the one on which it is sampled
 * @param typical a plausible natural value, around which chains start
 * @param prior the default prior of the natural value, written as in a model file
 * @since 0.1.0
 */
public record Rate(String name, String meaning, Link link, double typical, String prior) {
    /** Returns a probability with a logit link and a uniform prior. */
    public static Rate probability(String name, String meaning, double typical) {
        return new Rate(name, meaning, Link.LOGIT, typical, "uniform(0, 1)");
    }

    /** Returns a positive value with a log link and the prior lognormal(log {@code typical}, {@code logSd}). */
    public static Rate positive(String name, String meaning, double typical, double logSd) {
        return new Rate(name, meaning, Link.LOG, typical, "lognormal(" + Math.log(typical) + ", " + logSd + ")");
    }

    /** Returns a real value with the prior normal({@code mean}, {@code sd}). */
    public static Rate real(String name, String meaning, double mean, double sd) {
        return new Rate(name, meaning, Link.IDENTITY, mean, "normal(" + mean + ", " + sd + ")");
    }

    /** Returns this rate under another name. */
    public Rate named(String other) {
        return new Rate(other, meaning, link, typical, prior);
    }
}
