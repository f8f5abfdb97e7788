package scr.plugin.traits;

import java.util.function.IntToDoubleFunction;
import scr.api.model.Trait;

/** A rule over a trait's distribution, from functions of the node's index. */
record FunctionNodes(int size, IntToDoubleFunction values, IntToDoubleFunction weights) implements Trait.Nodes {
    @Override
    public double value(int k) {
        return values.applyAsDouble(k);
    }

    @Override
    public double weight(int k) {
        return weights.applyAsDouble(k);
    }
}
