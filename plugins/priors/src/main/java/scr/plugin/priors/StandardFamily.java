package scr.plugin.priors;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import scr.api.model.PriorFamily;

/** The families that {@code [priors]} takes without any further plugin. */
enum StandardFamily {
    UNIFORM("a must be below b", "a", "b"),
    NORMAL("sd must be above 0", "mean", "sd"),
    HALF_NORMAL("sd must be above 0", "sd"),
    LOGNORMAL("sd must be above 0", "mu", "sd"),
    GAMMA("shape and rate must be above 0", "shape", "rate"),
    BETA("a and b must be above 0", "a", "b"),
    EXPONENTIAL("rate must be above 0", "rate");

    private final String rule;
    private final String arguments;

    StandardFamily(String rule, String... arguments) {
        this.rule = rule;
        this.arguments = String.join(", ", arguments);
    }

    PriorFamily extension() {
        return new Offer(this);
    }

    private record Offer(StandardFamily family) implements PriorFamily {
        @Override
        public String name() {
            return family.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        @Override
        public String summary() {
            return "The prior " + name() + "(" + family.arguments + "), in which " + family.rule + ".";
        }

        @Override
        public List<String> arguments() {
            return List.of(family.arguments.split(", "));
        }

        @Override
        public String rule() {
            return family.rule;
        }

        @Override
        public Optional<Distribution> create(double[] arguments) {
            StandardDistribution distribution =
                    new StandardDistribution(family, arguments[0], arguments[arguments.length - 1]);
            return distribution.isProper() ? Optional.of(distribution) : Optional.empty();
        }
    }
}
