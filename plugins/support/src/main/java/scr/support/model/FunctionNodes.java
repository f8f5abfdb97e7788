package scr.support.model;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import scr.api.model.Trait;

/**
 * A rule over a trait's distribution, from functions of the node's index.
 *
 * @param size the number of nodes
 * @param values gives each node's value
 * @param weights gives each node's weight
 * @since 0.2.0
 */
public record FunctionNodes(int size, IntToDoubleFunction values, IntToDoubleFunction weights) implements Trait.Nodes {
    /** Returns the Gauss-Hermite rule for a function of a standard normal variable. */
    public static FunctionNodes normal(int order, DoubleUnaryOperator function) {
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(order);
        return new FunctionNodes(
                order,
                k -> function.applyAsDouble(Math.sqrt(2) * rule.getPoint(k)),
                k -> rule.getWeight(k) / Math.sqrt(Math.PI));
    }

    @Override
    public double value(int k) {
        return values.applyAsDouble(k);
    }

    @Override
    public double weight(int k) {
        return weights.applyAsDouble(k);
    }
}
