package scr.plugin.formulas;

import java.util.List;
import java.util.stream.Collectors;
import scr.support.text.Numbers;

/**
 * A name in a formula, or a call.
 *
 * @param name the covariate or the function
 * @param isCall whether brackets follow the name
 * @param arguments a call's arguments
 */
record Atom(String name, boolean isCall, List<Argument> arguments) {
    /** The name of the call that {@code x^2} stands for. */
    static final String POWER = "^";

    /**
     * One argument of a call.
     *
     * @param key its name; empty if it is given by position
     * @param value an {@link Atom}, a {@code Double} or a {@code String}
     */
    record Argument(String key, Object value) {
        @Override
        public String toString() {
            String shown = value instanceof Double number
                    ? Numbers.format(number, 17)
                    : value instanceof String text ? "'" + text + "'" : value.toString();
            return key.isEmpty() ? shown : key + " = " + shown;
        }
    }

    static Atom of(String name) {
        return new Atom(name, false, List.of());
    }

    @Override
    public String toString() {
        if (!isCall) {
            return name.matches("[\\p{L}_][\\p{L}\\p{N}_.]*") ? name : "`" + name + "`";
        }
        return name.equals(POWER)
                ? arguments.get(0) + POWER + arguments.get(1)
                : arguments.stream().map(Argument::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
