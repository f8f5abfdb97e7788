package scr.plugin.integrated;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import scr.api.data.Names;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Settings;
import scr.support.model.PoissonPerCapita;

/** Which living animals count as parents: all, or those that pass a test such as {@code sex == F}. */
final class Parents implements PoissonPerCapita.Parenthood {
    static final String KEY = "parents";

    private static final Pattern TEST =
            Pattern.compile("\\s*([^=!<>]*[^=!<>\\s])\\s*(==|!=|<=|>=|<|>)\\s*(\\S(?:.*\\S)?)\\s*");

    private final @Nullable Covariate covariate;
    private final DoublePredicate test;
    private final Point point = new Point();

    private Parents(@Nullable Covariate covariate, DoublePredicate test) {
        this.covariate = covariate;
        this.test = test;
    }

    static Parents all() {
        return new Parents(null, value -> true);
    }

    /** Reads the test in a part's table, if there is one. */
    static Parents read(Context context) {
        Settings settings = context.settings();
        if (!settings.has(KEY)) {
            return all();
        }
        Matcher parts = TEST.matcher(settings.text(KEY));
        if (!parts.matches()) {
            throw settings.error(
                    KEY,
                    "'" + settings.text(KEY) + "' does not compare a covariate with a value.",
                    "Write a test such as \"sex == F\" or \"weight >= 40\".");
        }
        Covariate covariate = context.covariate(parts.group(1), settings.location(KEY));
        String operator = parts.group(2);
        double target = target(settings, covariate, operator, parts.group(3).replaceAll("^(['\"])(.*)\\1$", "$2"));
        return new Parents(covariate, comparison(operator, target));
    }

    private static double target(Settings settings, Covariate covariate, String operator, String word) {
        List<String> levels = covariate.levels();
        if (levels.isEmpty()) {
            if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw settings.error(
                        KEY, "'" + covariate.name() + "' is a number, and '" + word + "' is not.", "Give a number.");
            }
            return Double.parseDouble(word);
        }
        if (!operator.equals("==") && !operator.equals("!=")) {
            throw settings.error(KEY, "The levels of '" + covariate.name() + "' have no order.", "Use == or !=.");
        }
        if (!levels.contains(word)) {
            throw settings.error(
                    KEY, "'" + covariate.name() + "' has no level '" + word + "'.", Names.suggest(word, levels));
        }
        return levels.indexOf(word);
    }

    private static DoublePredicate comparison(String operator, double target) {
        return switch (operator) {
            case "==" -> value -> value == target;
            case "!=" -> value -> value != target;
            case "<=" -> value -> value <= target;
            case ">=" -> value -> value >= target;
            case "<" -> value -> value < target;
            default -> value -> value > target;
        };
    }

    @Override
    public boolean includes(Life life, int t) {
        return life.isAlive(t) && (covariate == null || test.test(covariate.value(point.at(life, t))));
    }

    /** Returns whether every living animal is one. */
    boolean isEveryone() {
        return covariate == null;
    }

    @Override
    public List<Input> inputs() {
        return covariate == null ? List.of() : List.of(covariate);
    }
}
