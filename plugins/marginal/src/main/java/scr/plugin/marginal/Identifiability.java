package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.model.Parameter;

/** Looks in the Hessian at a maximum of the likelihood for parameters that the data do not pin down. */
final class Identifiability {
    /** In units: a curvature below this means a standard error of over seven. */
    private static final double FLAT = 0.02;

    /** Likewise for the Hessian with ones on its diagonal, where it means a correlation above 0.999. */
    private static final double COLLINEAR = 1e-3;

    /** In units from the typical value: a flat parameter this far out is running away. */
    private static final double FAR = 4;

    private static final double NAMED_LOADING = 0.25;

    private final ParameterSpace space;
    private final double[] position;
    private final double[][] hessian;

    /** Takes minus the Hessian, scaled by the units. */
    Identifiability(ParameterSpace space, double[] position, double[][] hessian) {
        this.space = space;
        this.position = position;
        this.hessian = hessian;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int k = 0; k < position.length; k++) {
            if (hessian[k][k] >= FLAT) {
                others.add(k);
            } else if (Math.abs(position[k] - space.typical(k))
                    > FAR * space.get(k).unit()) {
                warnings.add(boundary(k));
            } else {
                warnings.add(flat(space.get(k).name()));
            }
        }
        double[] roots =
                others.stream().mapToDouble(k -> Math.sqrt(hessian[k][k])).toArray();
        double[][] scaled = new double[roots.length][roots.length];
        for (int j = 0; j < roots.length; j++) {
            for (int k = 0; k < roots.length; k++) {
                scaled[j][k] = hessian[others.get(j)][others.get(k)] / (roots[j] * roots[k]);
            }
        }
        Curvature curvature = new Curvature(scaled, roots);
        for (int axis = 0; axis < roots.length; axis++) {
            if (curvature.value(axis) < COLLINEAR) {
                warnings.add(flat("a combination of " + names(curvature, axis, others)));
            }
        }
        return warnings;
    }

    private String names(Curvature curvature, int axis, List<Integer> indices) {
        double largest = IntStream.range(0, indices.size())
                .mapToDouble(k -> Math.abs(curvature.loading(axis, k)))
                .max()
                .orElseThrow();
        return IntStream.range(0, indices.size())
                .filter(k -> Math.abs(curvature.loading(axis, k)) > NAMED_LOADING * largest)
                .mapToObj(k -> space.get(indices.get(k)).name())
                .collect(Collectors.joining(", "));
    }

    private String boundary(int k) {
        Parameter parameter = space.get(k);
        double limit = parameter
                .link()
                .inverse(position[k] > space.typical(k) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        String end =
                Double.isFinite(limit) ? Long.toString(Math.round(limit)) : limit > 0 ? "infinity" : "minus infinity";
        return "The estimate of " + parameter.name() + " lies on a boundary: the likelihood keeps rising towards " + end
                + ". Its standard error and interval mean nothing. Fix it, simplify its formula, or leave out 'method' to sample the posterior.";
    }

    private static String flat(String what) {
        return "The Hessian is singular, or nearly so: the likelihood is flat along " + what
                + ". The data do not determine that estimate, and its standard error means little. Fix a parameter, simplify the model, or leave out 'method' and give it a prior.";
    }
}
