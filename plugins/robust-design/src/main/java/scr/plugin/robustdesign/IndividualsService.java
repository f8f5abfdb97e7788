package scr.plugin.robustdesign;

import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.Service;

/** The service that turns the columns of the individuals and captures tables into traits. */
final class IndividualsService implements Service<Individuals> {
    @Override
    public String name() {
        return "individuals";
    }

    @Override
    public String summary() {
        return "Individual covariates, such as sex, which are latent where they are not on record.";
    }

    @Override
    public Class<Individuals> type() {
        return Individuals.class;
    }

    @Override
    public Individuals create(Context context) {
        return population -> population.offer(new Traits(population));
    }
}
