package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.result.Estimate;
import scr.api.result.Quantity;

/**
 * Estimates with Wald's intervals, for every quantity that is a function of the parameters alone. The variance of
 * link(q) is g' V g, where g is its gradient and V the inverse of minus the Hessian: the delta method.
 */
final class WaldEstimates {
    private static final double Z = 1.959963984540054;
    private static final int REDRAWS = 8;
    private static final double DIFFERENCE = 1e-4;

    /** In units: so far out, a quantity shows which ends its range has. */
    private static final double FAR = 12;

    private static final double SMALLEST_CURVATURE = 1e-8;

    private final ParameterSpace space;
    private final double[] maximum;
    private final double[][] covariance;

    WaldEstimates(ParameterSpace space, double[] maximum, Curvature curvature) {
        this.space = space;
        this.maximum = maximum;
        covariance = curvature.covariance(SMALLEST_CURVATURE);
    }

    /** Returns the estimates, given a means to draw the lives anew at the maximum. */
    List<Estimate> of(List<Quantity> all, Runnable redraw) {
        List<Quantity> quantities = new ArrayList<>(all);
        redraw.run();
        Map<String, Double> first = all.stream()
                .collect(Collectors.toMap(Quantity::name, each -> each.value().getAsDouble()));
        for (int k = 0; k < REDRAWS; k++) {
            redraw.run();
            quantities.removeIf(
                    each -> !Double.valueOf(each.value().getAsDouble()).equals(first.get(each.name())));
        }
        double[] values = read(quantities, 0, 0);
        double[][] slopes = new double[space.size()][];
        List<double[]> extremes = new ArrayList<>();
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = MathArrays.scale(
                    1 / (2 * DIFFERENCE * space.get(k).unit()),
                    MathArrays.ebeSubtract(read(quantities, k, DIFFERENCE), read(quantities, k, -DIFFERENCE)));
            extremes.add(read(quantities, k, FAR));
            extremes.add(read(quantities, k, -FAR));
        }
        space.settle(maximum);
        List<Estimate> estimates = new ArrayList<>();
        for (int q = 0; q < values.length; q++) {
            int index = q;
            double[] gradient =
                    Stream.of(slopes).mapToDouble(each -> each[index]).toArray();
            if (Arrays.stream(gradient).anyMatch(slope -> slope != 0)) {
                Link link = link(
                        quantities.get(q).name(),
                        extremes.stream().mapToDouble(each -> each[index]).summaryStatistics());
                estimates.add(estimate(quantities.get(q), values[q], gradient, link));
            }
        }
        return estimates;
    }

    /** Returns the quantities with one parameter moved by so many units. */
    private double[] read(List<Quantity> quantities, int k, double units) {
        double[] position = maximum.clone();
        if (units != 0) {
            position[k] += units * space.get(k).unit();
        }
        space.moveTo(position);
        return quantities.stream()
                .mapToDouble(each -> each.value().getAsDouble())
                .toArray();
    }

    private Link link(String name, DoubleSummaryStatistics extremes) {
        return IntStream.range(0, space.size())
                .mapToObj(space::get)
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::link)
                .findFirst()
                .orElse(extremes.getMin() >= 0 ? (extremes.getMax() <= 1 ? Link.LOGIT : Link.LOG) : Link.IDENTITY);
    }

    private Estimate estimate(Quantity quantity, double value, double[] gradient, Link link) {
        double se = Math.sqrt(
                MathArrays.linearCombination(gradient, new Array2DRowRealMatrix(covariance, false).operate(gradient)));
        double linked = link.apply(value);
        double half = Z * se / Math.exp(link.logJacobian(linked));
        double none = Double.NaN;
        return new Estimate(
                quantity.name(),
                quantity.topLevel(),
                value,
                se,
                link.inverse(linked - half),
                value,
                link.inverse(linked + half),
                none,
                none,
                none,
                none);
    }
}
