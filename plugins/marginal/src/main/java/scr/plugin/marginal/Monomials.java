package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** All the monomials of some variables up to a degree, each the product of an earlier one and one variable. */
final class Monomials {
    /** Fitting a polynomial with more terms would cost more evaluations than it saves in a fit of the usual length. */
    private static final int MOST = 500;

    private final int[] parents;
    private final int[] variables;

    /**
     * Lists them to the highest degree that is worth fitting: 4 for up to four variables, and 0 if there are dozens.
     */
    Monomials(int size) {
        List<int[]> terms = new ArrayList<>(List.of(new int[] {0, 0}));
        int from = 0;
        for (int degree = 1;
                degree <= (size <= 4 ? 4 : 3)
                        && CombinatoricsUtils.binomialCoefficientDouble(size + Math.max(2, degree), Math.max(2, degree))
                                <= MOST;
                degree++) {
            int end = terms.size();
            for (int parent = from; parent < end; parent++) {
                for (int k = terms.get(parent)[1]; k < size; k++) {
                    terms.add(new int[] {parent, k});
                }
            }
            from = end;
        }
        parents = terms.stream().mapToInt(term -> term[0]).toArray();
        variables = terms.stream().mapToInt(term -> term[1]).toArray();
    }

    int count() {
        return parents.length;
    }

    void evaluate(double[] z, double[] out) {
        out[0] = 1;
        for (int k = 1; k < parents.length; k++) {
            out[k] = out[parents[k]] * z[variables[k]];
        }
    }
}
