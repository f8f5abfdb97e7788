package scr.plugin.traits;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Point;

/**
 * An attribute as formulas read it.
 *
 * @param name the column's name
 * @param index its place among a life's traits
 * @param levels a factor's levels; empty for a number
 * @param spread a typical SD of the values
 * @param typicalValues evenly spaced quantiles of a number
 */
record TraitCovariate(String name, int index, List<String> levels, double spread, double[] typicalValues)
        implements Covariate {
    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.TRAIT);
    }

    @Override
    public double value(Point point) {
        return point.life().trait(index);
    }

    @Override
    public int traitIndex() {
        return index;
    }
}
