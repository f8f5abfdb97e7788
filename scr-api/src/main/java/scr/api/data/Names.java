package scr.api.data;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Orders users' labels, and finds the name that a user probably meant.
 *
 * @since 0.1.0
 */
public final class Names {
    /**
     * The order a person would use, in any locale: plain numbers first, by value; then text, ignoring case, with runs
     * of digits by value ({@code s1, S2, s10}). Only equal strings tie, so {@code 01} is not {@code 1}.
     */
    public static final Comparator<String> NATURAL = Names::compare;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");
    private static final int LISTED = 12;
    private static final int LONGEST = 100;

    private Names() {}

    /** Returns the candidate that is a few typing slips from a word, if there is one. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        if (word.length() > LONGEST) {
            return Optional.empty();
        }
        String typed = fold(word);
        int least = Math.min(typed.length() - 1, Math.max(1, (typed.length() + 1) / 3));
        String best = null;
        for (String candidate : candidates) {
            String folded = fold(candidate);
            if (Math.abs(folded.length() - typed.length()) > Math.max(least, 0)) {
                continue;
            }
            int slips = slips(typed, folded);
            if (slips < least || slips == 0 || (slips == least && (best == null || compare(candidate, best) < 0))) {
                least = slips;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a remedy for an unknown word, such as {@code Did you mean 'x'? Valid names: x, y.} */
    public static String suggest(String word, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "No name is valid here.";
        }
        String guess = nearest(word, candidates)
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
        int shown = candidates.size() > 2 * LISTED ? LISTED : candidates.size();
        String names = candidates.stream().limit(shown).collect(Collectors.joining(", "));
        String rest = shown < candidates.size() ? " and " + (candidates.size() - shown) + " more" : "";
        return guess + "Valid names: " + names + rest + ".";
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static int compare(String a, String b) {
        boolean numberA = isPlainNumber(a);
        boolean numberB = isPlainNumber(b);
        if (numberA != numberB) {
            return numberA ? -1 : 1;
        }
        int order = numberA ? new BigDecimal(a).compareTo(new BigDecimal(b)) : compareText(a, b);
        return order != 0 ? order : a.compareTo(b);
    }

    private static boolean isPlainNumber(String text) {
        return !text.isEmpty()
                && text.charAt(0) <= '9'
                && PLAIN_NUMBER.matcher(text).matches();
    }

    private static int compareText(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a, i) && isDigit(b, j)) {
                int endA = endOfDigits(a, i);
                int endB = endOfDigits(b, j);
                order = compareDigits(a, i, endA, b, j, endB);
                i = endA;
                j = endB;
            } else {
                order = Character.compare(Character.toLowerCase(a.charAt(i++)), Character.toLowerCase(b.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        return Boolean.compare(i < a.length(), j < b.length());
    }

    /** Compares two runs of digits by value, as if the shorter began with zeros. */
    private static int compareDigits(String a, int startA, int endA, String b, int startB, int endB) {
        int order = 0;
        for (int back = Math.max(endA - startA, endB - startB); order == 0 && back > 0; back--) {
            order = Character.compare(
                    endA - back < startA ? '0' : a.charAt(endA - back),
                    endB - back < startB ? '0' : b.charAt(endB - back));
        }
        return order;
    }

    private static boolean isDigit(String text, int at) {
        return text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && isDigit(text, end)) {
            end++;
        }
        return end;
    }
}
