package scr.support.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds labels that are different text, but that a person may have meant as one: {@code Male} and {@code male}.
 *
 * @since 0.2.0
 */
public final class Lookalikes {
    private static final Pattern SLIPS = Pattern.compile("\\s+|(\\.0+|[.,;:?])$|^0+(?=[0-9])");
    private static final int SHOWN = 5;
    private static final int MOST_WORDS = 200;

    private Lookalikes() {}

    /** Returns the groups of such labels in words, if there are any. */
    public static Optional<String> among(List<String> labels) {
        return among(labels, UnaryOperator.identity());
    }

    /**
     * Returns the same for the levels of a factor, where a word and its abbreviation are alike too: {@code M} and
     * {@code Male}.
     */
    public static Optional<String> amongLevels(List<String> levels) {
        List<String> words = levels.stream()
                .filter(level -> level.matches("\\p{L}{3,}"))
                .map(level -> level.toLowerCase(Locale.ROOT))
                .limit(MOST_WORDS)
                .toList();
        return among(
                levels,
                plain -> words.stream()
                        .filter(word ->
                                plain.length() <= 3 && word.length() > plain.length() + 1 && word.startsWith(plain))
                        .findFirst()
                        .orElse(plain));
    }

    private static Optional<String> among(List<String> labels, UnaryOperator<String> inFull) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String label : labels) {
            String plain = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            groups.computeIfAbsent(inFull.apply(SLIPS.matcher(plain).replaceAll("")), key -> new ArrayList<>())
                    .add("'" + label + "'");
        }
        List<String> alike = groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> String.join(" and ", group))
                .toList();
        String more = alike.size() > SHOWN ? "; and " + (alike.size() - SHOWN) + " more" : "";
        return alike.isEmpty()
                ? Optional.empty()
                : Optional.of(alike.stream().limit(SHOWN).collect(Collectors.joining("; ")) + more);
    }
}
