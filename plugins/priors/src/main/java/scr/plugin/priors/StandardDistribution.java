package scr.plugin.priors;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import scr.api.model.PriorFamily;

/** A member of a {@link StandardFamily}, whose first and last arguments are a and b. */
final class StandardDistribution implements PriorFamily.Distribution {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final StandardFamily family;
    private final double a;
    private final double b;
    private final double logConstant;

    StandardDistribution(StandardFamily family, double a, double b) {
        this.family = family;
        this.a = a;
        this.b = b;
        logConstant = switch (family) {
            case UNIFORM -> -Math.log(b - a);
            case NORMAL, LOGNORMAL -> -Math.log(b) - LOG_ROOT_TWO_PI;
            case HALF_NORMAL -> Math.log(2 / a) - LOG_ROOT_TWO_PI;
            case GAMMA -> a * Math.log(b) - Gamma.logGamma(a);
            case BETA -> -Beta.logBeta(a, b);
            case EXPONENTIAL -> Math.log(a);
        };
    }

    /** Returns whether the arguments are possible ones, for which the density has a finite normalising constant. */
    boolean isProper() {
        return Double.isFinite(logConstant);
    }

    private double lower() {
        return switch (family) {
            case UNIFORM -> a;
            case NORMAL -> Double.NEGATIVE_INFINITY;
            default -> 0;
        };
    }

    private double upper() {
        return switch (family) {
            case UNIFORM -> b;
            case BETA -> 1;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    @Override
    public double logDensity(double x) {
        if (!(x > lower() && x < upper())) {
            return Double.NEGATIVE_INFINITY;
        }
        return logConstant
                + switch (family) {
                    case UNIFORM -> 0;
                    case NORMAL -> -halfSquare((x - a) / b);
                    case HALF_NORMAL -> -halfSquare(x / a);
                    case LOGNORMAL -> {
                        double log = Math.log(x);
                        yield -halfSquare((log - a) / b) - log;
                    }
                    case GAMMA -> (a - 1) * Math.log(x) - b * x;
                    case BETA -> (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x);
                    case EXPONENTIAL -> -a * x;
                };
    }

    @Override
    public double cdf(double x) {
        if (x <= lower() || x >= upper()) {
            return x <= lower() ? 0 : 1;
        }
        return switch (family) {
            case UNIFORM -> (x - a) / (b - a);
            case NORMAL -> standardCdf((x - a) / b);
            case HALF_NORMAL -> 2 * standardCdf(x / a) - 1;
            case LOGNORMAL -> standardCdf((Math.log(x) - a) / b);
            case GAMMA -> Gamma.regularizedGammaP(a, b * x);
            case BETA -> Beta.regularizedBeta(x, a, b);
            case EXPONENTIAL -> -Math.expm1(-a * x);
        };
    }

    @Override
    public double quantile(double p) {
        return switch (family) {
            case UNIFORM -> a + p * (b - a);
            case NORMAL -> a + b * standardQuantile(p);
            case HALF_NORMAL -> a * standardQuantile((1 + p) / 2);
            case LOGNORMAL -> Math.exp(a + b * standardQuantile(p));
            case GAMMA -> new GammaDistribution(null, a, 1, 1e-14).inverseCumulativeProbability(p) / b;
            case BETA -> new BetaDistribution(null, a, b, 1e-14).inverseCumulativeProbability(p);
            case EXPONENTIAL -> -Math.log1p(-p) / a;
        };
    }

    private static double halfSquare(double z) {
        return z * z / 2;
    }

    private static double standardCdf(double z) {
        return Erf.erfc(-z / ROOT_TWO) / 2;
    }

    private static double standardQuantile(double p) {
        return ROOT_TWO * Erf.erfInv(2 * p - 1);
    }
}
