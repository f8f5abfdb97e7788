package scr.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.core.spec.Document;
import scr.support.text.Numbers;

/** A distribution as it is written under {@code [priors]}. */
final class Distribution {
    private static final Pattern CALL = Pattern.compile("\\s*([A-Za-z_-]+)\\s*\\(([^()]*)\\)\\s*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final double ROOT_TWO = Math.sqrt(2);

    private enum Family {
        UNIFORM("uniform(a, b)", "a must be below b"),
        NORMAL("normal(mean, sd)", "sd must be above 0"),
        HALF_NORMAL("half-normal(sd)", "sd must be above 0"),
        LOGNORMAL("lognormal(mu, sd)", "sd must be above 0"),
        GAMMA("gamma(shape, rate)", "shape and rate must be above 0"),
        BETA("beta(a, b)", "a and b must be above 0"),
        EXPONENTIAL("exponential(rate)", "rate must be above 0"),
        FIXED("fixed(value)", "value must be finite");

        private final String usage;
        private final String rule;

        Family(String usage, String rule) {
            this.usage = usage;
            this.rule = rule;
        }

        String word() {
            return usage.substring(0, usage.indexOf('('));
        }

        int arity() {
            return usage.contains(",") ? 2 : 1;
        }
    }

    private final Family family;
    private final double a;
    private final double b;
    private final double logConstant;

    private Distribution(Family family, double a, double b) {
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
            case FIXED -> 0;
        };
    }

    static Distribution normal(double mean, double sd) {
        return new Distribution(Family.NORMAL, mean, sd);
    }

    static Distribution fixed(double value) {
        return new Distribution(Family.FIXED, value, value);
    }

    static Distribution parse(String text, Location where) {
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            String usages =
                    Arrays.stream(Family.values()).map(each -> each.usage).collect(Collectors.joining(", "));
            throw InputException.at(where, Document.show(text) + " is not a prior.", "Write one of: " + usages + ".");
        }
        List<String> words = Arrays.stream(Family.values()).map(Family::word).toList();
        String word = call.group(1);
        if (!words.contains(word)) {
            throw InputException.at(
                    where, "There is no prior " + Document.show(word) + ".", Names.suggest(word, words));
        }
        Family family = Family.values()[words.indexOf(word)];
        List<String> arguments =
                Arrays.stream(call.group(2).split(",", -1)).map(String::strip).toList();
        if (arguments.size() != family.arity()
                || !arguments.stream().allMatch(each -> NUMBER.matcher(each).matches())) {
            throw InputException.at(
                    where,
                    "The prior " + Document.show(text) + " needs " + Numbers.count(family.arity(), "plain number")
                            + ".",
                    "Write it as " + family.usage + ".");
        }
        double a = Double.parseDouble(arguments.get(0));
        double b = Double.parseDouble(arguments.get(arguments.size() - 1));
        Distribution distribution = new Distribution(family, a, b);
        if (!Double.isFinite(a) || !Double.isFinite(b) || !Double.isFinite(distribution.logConstant)) {
            throw InputException.at(
                    where,
                    "The prior " + Document.show(text) + " is impossible.",
                    "In " + family.usage + ", " + family.rule + ".");
        }
        return distribution;
    }

    boolean isFixed() {
        return family == Family.FIXED;
    }

    /** Returns the lower end of the support, or the fixed value. */
    double lower() {
        return switch (family) {
            case UNIFORM, FIXED -> a;
            case NORMAL -> Double.NEGATIVE_INFINITY;
            default -> 0;
        };
    }

    double upper() {
        return switch (family) {
            case UNIFORM, FIXED -> b;
            case BETA -> 1;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Returns the log density; it is -infinity at the ends of the support, as beyond them. */
    double logDensity(double x) {
        if (!(x > lower() && x < upper())) {
            return Double.NEGATIVE_INFINITY;
        }
        return logConstant
                + switch (family) {
                    case UNIFORM, FIXED -> 0;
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

    double cdf(double x) {
        if (x <= lower() || x >= upper()) {
            return x <= lower() ? 0 : 1;
        }
        return switch (family) {
            case UNIFORM, FIXED -> (x - a) / (b - a);
            case NORMAL -> standardCdf((x - a) / b);
            case HALF_NORMAL -> 2 * standardCdf(x / a) - 1;
            case LOGNORMAL -> standardCdf((Math.log(x) - a) / b);
            case GAMMA -> Gamma.regularizedGammaP(a, b * x);
            case BETA -> Beta.regularizedBeta(x, a, b);
            case EXPONENTIAL -> -Math.expm1(-a * x);
        };
    }

    double quantile(double p) {
        return switch (family) {
            case UNIFORM, FIXED -> a + p * (b - a);
            case NORMAL -> a + b * standardQuantile(p);
            case HALF_NORMAL -> a * standardQuantile((1 + p) / 2);
            case LOGNORMAL -> Math.exp(a + b * standardQuantile(p));
            case GAMMA -> new GammaDistribution(null, a, 1, 1e-14).inverseCumulativeProbability(p) / b;
            case BETA -> new BetaDistribution(null, a, b, 1e-14).inverseCumulativeProbability(p);
            case EXPONENTIAL -> -Math.log1p(-p) / a;
        };
    }

    /** Returns the text that {@link #parse} reads, to so many digits. */
    String format(int digits) {
        String second = family.arity() == 2 ? ", " + Numbers.format(b, digits) : "";
        return family.word() + "(" + Numbers.format(a, digits) + second + ")";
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
