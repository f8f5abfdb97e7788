package scr.plugin.traits;

import scr.api.model.Context;
import scr.api.model.Individuals;

/** Turns the columns of the individuals and captures tables into traits. */
final class TraitReader implements Individuals {
    @Override
    public void read(Context population) {
        population.offer(new Traits(population));
    }
}
