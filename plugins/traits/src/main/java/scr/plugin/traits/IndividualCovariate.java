package scr.plugin.traits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scr.api.data.Problems;
import scr.api.model.Animal;
import scr.api.model.Context;
import scr.api.model.Trait;
import scr.plugin.traits.IndividualTables.Entry;
import scr.plugin.traits.IndividualTables.Who;

/** An individual covariate: the values on record, and the distribution of the others. */
abstract sealed class IndividualCovariate implements Trait permits CategoricalTrait, ContinuousTrait {
    final String name;
    int index = -1;
    private final Map<Who, Double> values = new HashMap<>();

    IndividualCovariate(String name) {
        this.name = name;
    }

    /** Returns a factor's levels; empty for a number. */
    abstract List<String> levels();

    /** Returns a typical SD of the values. */
    abstract double spread();

    /** Returns evenly spaced quantiles of a number's distribution; none for a factor. */
    double[] quantiles() {
        return new double[0];
    }

    /** Returns a value on record as a life holds it. */
    abstract double parse(Entry entry);

    /**
     * Adds the distribution's parameters and what is reported.
     *
     * @param latent whether any life's value is unknown
     */
    abstract void model(Context context, boolean latent);

    /** Adds this to every life. */
    final TraitCovariate join(Context context) {
        index = context.addTrait(this);
        return new TraitCovariate(name, index, levels(), spread(), quantiles());
    }

    /** Reads the values on record, once the population is there. */
    final void settle(Context context, IndividualTables tables) {
        if (!context.isSimulating()) {
            Problems problems = new Problems();
            tables.entries(name, levels().isEmpty())
                    .forEach((who, entry) -> problems.check(() -> values.put(who, parse(entry))));
            problems.throwIfAny();
        }
        Set<Who> seen = tables.seen();
        long unknown = seen.stream()
                .filter(who -> IndividualTables.find(values, who) == null)
                .count();
        if (unknown > 0 && !context.isSimulating() && !tables.columns(name).isEmpty()) {
            context.describe("The " + name + " of " + unknown + " of the " + seen.size()
                    + " animals on record is unknown, and is estimated.");
        }
        model(
                context,
                unknown > 0 || context.isSimulating() || !context.population().isConditional());
    }

    @Override
    public final double known(Animal animal) {
        Double value = IndividualTables.find(values, new Who(animal.id(), animal.firstAlive()));
        return value == null ? Double.NaN : value;
    }

    @Override
    public final List<String> traitLevels() {
        return levels();
    }

    @Override
    public final String traitName() {
        return name;
    }
}
