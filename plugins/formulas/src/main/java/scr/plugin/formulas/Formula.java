package scr.plugin.formulas;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A parsed formula, with {@code a*b} and brackets multiplied out.
 *
 * @param intercept whether it has an intercept
 * @param products the summands in the order written, each the atoms of one interaction
 */
record Formula(boolean intercept, List<Set<Atom>> products) {
    /** The formula {@code ~ 1}. */
    static final Formula CONSTANT = new Formula(true, List.of());

    /** Returns each atom once. */
    List<Atom> atoms() {
        return products.stream().flatMap(Set::stream).distinct().toList();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(intercept ? "~ 1" : "~ 0");
        for (Set<Atom> product : products) {
            text.append(product.stream().map(Atom::toString).collect(Collectors.joining(":", " + ", "")));
        }
        return text.toString();
    }
}
