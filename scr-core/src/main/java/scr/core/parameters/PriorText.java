package scr.core.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.PriorFamily;
import scr.core.plugins.Registry;
import scr.support.text.Numbers;

/**
 * A prior as it is written under {@code [priors]}: a member of a {@link PriorFamily}, or {@code fixed(value)}.
 *
 * @param distribution none if the value is fixed
 */
record PriorText(String word, List<Double> arguments, PriorFamily.@Nullable Distribution distribution) {
    private static final String FIXED = "fixed";
    private static final Pattern CALL = Pattern.compile("\\s*([A-Za-z_][\\w-]*)\\s*\\(([^()]*)\\)\\s*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    static PriorText fixed(double value) {
        return new PriorText(FIXED, List.of(value), null);
    }

    /** Reads a prior; {@code used} is told its family. */
    static PriorText parse(String text, Location where, Registry registry, Consumer<Extension> used) {
        List<PriorFamily> families = registry.all(PriorFamily.class);
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            String usages = families.stream().map(each -> usage(each) + ", ").collect(Collectors.joining());
            throw InputException.at(
                    where, Document.show(text) + " is not a prior.", "Write one of: " + usages + "fixed(value).");
        }
        String word = call.group(1);
        if (word.equals(FIXED)) {
            double[] value = numbers(text, call.group(2), 1, "fixed(value)", where);
            if (!Double.isFinite(value[0])) {
                throw impossible(text, "fixed(value)", "value must be finite", where);
            }
            return fixed(value[0]);
        }
        PriorFamily family = registry.find(PriorFamily.class, word, where)
                .orElseThrow(() -> InputException.at(
                        where,
                        "There is no prior " + Document.show(word) + ".",
                        Names.suggest(
                                word,
                                Stream.concat(families.stream().map(Extension::name), Stream.of(FIXED))
                                        .toList())));
        used.accept(family);
        double[] arguments = numbers(text, call.group(2), family.arguments().size(), usage(family), where);
        PriorFamily.Distribution distribution = Optional.of(arguments)
                .filter(all -> Arrays.stream(all).allMatch(Double::isFinite))
                .flatMap(family::create)
                .orElseThrow(() -> impossible(text, usage(family), family.rule(), where));
        return new PriorText(word, Arrays.stream(arguments).boxed().toList(), distribution);
    }

    private static double[] numbers(String text, String written, int count, String usage, Location where) {
        List<String> words = written.isBlank()
                ? List.of()
                : Arrays.stream(written.split(",", -1)).map(String::strip).toList();
        if (words.size() != count || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
            throw InputException.at(
                    where,
                    "The prior " + Document.show(text) + " needs " + Numbers.count(count, "plain number") + ".",
                    "Write it as " + usage + ".");
        }
        return words.stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static String usage(PriorFamily family) {
        return family.name() + "(" + String.join(", ", family.arguments()) + ")";
    }

    private static InputException impossible(String text, String usage, String rule, Location where) {
        return InputException.at(
                where, "The prior " + Document.show(text) + " is impossible.", "In " + usage + ", " + rule + ".");
    }

    /** Returns the value that is fixed. */
    double value() {
        return arguments.get(0);
    }

    /** Returns the text that {@link #parse} reads, to so many digits. */
    String format(int digits) {
        return arguments.stream()
                .map(each -> Numbers.format(each, digits))
                .collect(Collectors.joining(", ", word + "(", ")"));
    }
}
