package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * Parses a formula by recursive descent.
 *
 * <pre>
 * formula  = "~" sum
 * sum      = ["-"] summand {("+" | "-") summand}
 * summand  = "0" | "1" | crossing
 * crossing = product {"*" product}
 * product  = primary {":" primary}
 * primary  = "(" sum ")" | atom
 * atom     = name ["(" [argument {"," argument}] ")"] ["^" number]
 * argument = [name "="] (atom | number | string)
 * </pre>
 */
final class FormulaParser {
    private static final int DEEPEST = 20;
    private static final int MOST_PRODUCTS = 500;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*|`[^`]+`");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern STRING = Pattern.compile("'[^']*'|\"[^\"']*\"");
    private static final Pattern CONSTANT = Pattern.compile("[01](?![\\p{L}\\p{N}_.])");

    private final String text;
    private final Location where;
    private int at;
    private int depth;
    private boolean intercept = true;

    private FormulaParser(String text, Location where) {
        this.text = text;
        this.where = where;
    }

    static Formula parse(String text, Location where) {
        FormulaParser parser = new FormulaParser(text, where);
        if (!parser.take('~')) {
            throw InputException.at(
                    where,
                    "The formula " + Document.show(text) + " does not start with '~'.",
                    "Write it as in \"~ 1\" or \"~ sex + elevation\". A known value goes under [priors], as \"fixed(0.5)\".");
        }
        Set<Set<Atom>> products = parser.sum();
        parser.skipSpace();
        if (parser.at < text.length()) {
            throw parser.expected("'+', '-', '*', ':' or the end");
        }
        return new Formula(parser.intercept, List.copyOf(products));
    }

    private Set<Set<Atom>> sum() {
        Set<Set<Atom>> products = new LinkedHashSet<>();
        boolean add = !take('-');
        while (true) {
            String constant = depth == 0 ? match(CONSTANT) : null;
            if (constant != null) {
                intercept = constant.equals("1") == add;
            } else if (add) {
                products.addAll(crossing());
                limit(products.size());
            } else {
                products.removeAll(crossing());
            }
            add = take('+');
            if (!add && !take('-')) {
                return products;
            }
        }
    }

    private Set<Set<Atom>> crossing() {
        Set<Set<Atom>> left = product();
        while (take('*')) {
            Set<Set<Atom>> right = product();
            Set<Set<Atom>> both = interact(left, right);
            left.addAll(right);
            left.addAll(both);
        }
        return left;
    }

    private Set<Set<Atom>> product() {
        Set<Set<Atom>> left = primary();
        while (take(':')) {
            left = interact(left, primary());
        }
        return left;
    }

    private Set<Set<Atom>> interact(Set<Set<Atom>> left, Set<Set<Atom>> right) {
        limit((long) left.size() * right.size());
        Set<Set<Atom>> products = new LinkedHashSet<>();
        for (Set<Atom> first : left) {
            for (Set<Atom> second : right) {
                Set<Atom> product = new LinkedHashSet<>(first);
                product.addAll(second);
                products.add(product);
            }
        }
        return products;
    }

    private Set<Set<Atom>> primary() {
        if (!open()) {
            return new LinkedHashSet<>(List.of(Set.of(atom())));
        }
        Set<Set<Atom>> inner = sum();
        close();
        return inner;
    }

    private Atom atom() {
        String word = match(NAME);
        if (word == null) {
            throw expected("a covariate or a term");
        }
        Atom atom = Atom.of(word.replace("`", ""));
        if (!word.startsWith("`") && open()) {
            List<Atom.Argument> arguments = new ArrayList<>();
            if (!sees(')')) {
                do {
                    arguments.add(argument());
                } while (take(','));
            }
            close();
            atom = new Atom(word, true, List.copyOf(arguments));
        }
        if (take('^')) {
            Double power = number();
            if (power == null) {
                throw expected("a number");
            }
            return new Atom(Atom.POWER, true, List.of(new Atom.Argument("", atom), new Atom.Argument("", power)));
        }
        return atom;
    }

    private Atom.Argument argument() {
        int start = at;
        String key = match(NAME);
        if (key == null || !take('=')) {
            at = start;
            key = "";
        }
        String quoted = match(STRING);
        Object value = quoted != null ? quoted.substring(1, quoted.length() - 1) : number();
        return new Atom.Argument(key.replace("`", ""), value != null ? value : atom());
    }

    private @Nullable Double number() {
        String digits = match(NUMBER);
        if (digits != null && !Double.isFinite(Double.parseDouble(digits))) {
            throw error("holds a number that is too large", "Correct it.");
        }
        return digits == null ? null : Double.parseDouble(digits);
    }

    private boolean open() {
        boolean opened = take('(');
        if (opened && ++depth > DEEPEST) {
            throw error("has more than " + DEEPEST + " brackets within one another", "Simplify it.");
        }
        return opened;
    }

    private void close() {
        if (!take(')')) {
            throw expected("')'");
        }
        depth--;
    }

    private void limit(long products) {
        if (products > MOST_PRODUCTS) {
            throw error("multiplies out to more than " + MOST_PRODUCTS + " terms", "Use fewer interactions.");
        }
    }

    private @Nullable String match(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private boolean sees(char symbol) {
        skipSpace();
        return at < text.length() && text.charAt(at) == symbol;
    }

    private boolean take(char symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            at++;
        }
        return seen;
    }

    private void skipSpace() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private InputException expected(String what) {
        String found = at < text.length() ? "has " + Document.show(text.substring(at)) : "ends";
        return error(
                found + " where " + what + " should be",
                "Join covariates with +, : or *, and put a name with spaces or signs in backquotes, as in `tree cover`.");
    }

    private InputException error(String fault, String remedy) {
        return InputException.at(where, "The formula " + Document.show(text) + " " + fault + ".", remedy);
    }
}
