package scr.support.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    private Lookalikes() {}

    /** Returns the groups of such labels in words, if there are any. */
    public static Optional<String> among(List<String> labels) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String label : labels) {
            String plain = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            groups.computeIfAbsent(SLIPS.matcher(plain).replaceAll(""), key -> new ArrayList<>())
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
