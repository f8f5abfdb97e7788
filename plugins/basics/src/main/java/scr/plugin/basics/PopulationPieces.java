package scr.plugin.basics;

import java.util.List;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.InjectedService;
import scr.api.model.Intensity;
import scr.api.model.Link;
import scr.api.model.Movement;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Service;
import scr.api.model.StateProcess;
import scr.api.model.Survival;

/** Offers the pieces of a population, to this plugin's types and to those of others. */
final class PopulationPieces implements Populations {
    static final Service<Populations> SERVICE = new InjectedService<>(
            "population-pieces",
            "Density formulas, movement, survival and reported abundance, for any type of population.",
            Populations.class,
            PopulationPieces.class,
            InjectedService.Lifetime.RUN);

    private static final Rate DENSITY =
            new Rate("density", "relative density of centres", Link.LOG, 1, "lognormal(0, 1)");

    /** Returns a population's own keys, followed by the common ones. */
    static List<Key> keys(Key... own) {
        return Stream.of(List.of(own), KEYS, Individuals.KEYS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Intensity intensity(Context population) {
        Predictor density = population.predictor(DENSITY, Scope.CELLS);
        if (density.covariates().isEmpty()) {
            population.describe("Activity centres start anywhere in the habitat alike.");
            return population.habitat().isBySession()
                    ? new CellIntensity(population, density)
                    : new UniformIntensity(population.habitat());
        }
        population.describe(
                "Activity centres start in a habitat cell with a probability proportional to exp(density).");
        return new CellIntensity(population, density);
    }

    @Override
    public Movement movement(Context population, Intensity intensity) {
        return population.create(
                StateProcess.class,
                population.modelFile().table("movement"),
                StaticMovement.Kind.NAME,
                (process, context) -> process.create(context, intensity));
    }

    @Override
    public Survival survival(Context population) {
        Survival survival = population.create(
                Survival.Type.class,
                population.modelFile().table("survival"),
                ProbabilitySurvival.Kind.NAME,
                Survival.Type::create);
        new FateMaps(population, survival).report();
        return survival;
    }

    @Override
    public void reportAbundance(Context population) {
        new Abundance(population).report();
    }
}
