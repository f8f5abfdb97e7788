package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Populations;
import scr.api.model.Recruitment;
import scr.api.model.Survival;

/** Nobody enters, dies or moves, and each session's centres are a Poisson process. */
final class ClosedPoissonPopulation implements Population {
    private final PoissonDensity density;
    private final Movement movement;

    private ClosedPoissonPopulation(Context context) {
        int sessions = context.sessions().count();
        ClosedPopulation.refuseDynamics(context.modelFile(), OpenPoissonPopulation.Kind.NAME);
        context.findService(Individuals.class).ifPresent(individuals -> individuals.read(context));
        context.describe((sessions == 1
                        ? "The population is closed: its"
                        : "Each session is a closed population of its own, whose")
                + " activity centres are a Poisson process with intensity 'density'.");
        context.service(Populations.class).reportAbundance(context);
        density = new PoissonDensity(context, sessions);
        movement = new StaticMovement(density.shape());
        context.add(new PoissonEntries(context, 0, sessions, density, density::logAbundance));
        context.add(movement);
        Abundance abundance = new Abundance(context);
        abundance.reportExpected(sessions, density::abundance);
        if (density.isMapped()) {
            abundance.mapExpectedDensity(density.shape(), sessions, density::abundance);
        }
    }

    @Override
    public Movement movement() {
        return movement;
    }

    @Override
    public Optional<Recruitment> recruitment() {
        return Optional.empty();
    }

    @Override
    public Optional<Survival> survival() {
        return Optional.empty();
    }

    @Override
    public double entry(Life life, int t) {
        return t == life.opens() ? 1 : 0;
    }

    @Override
    public boolean separatesSessions() {
        return true;
    }

    @Override
    public boolean isUnbounded() {
        return true;
    }

    @Override
    public double expectedEntries(Life life, int t) {
        return density.abundance(t);
    }

    @Override
    public OptionalInt exactEntries(int t) {
        return density.exact(t);
    }

    @Override
    public void enrol(Roster roster) {
        roster.seen().forEach(animal -> roster.add(animal, animal.firstAlive(), animal.firstAlive()));
    }

    /** The extension {@code closed-poisson}. */
    static final class Kind implements Population.Type {
        static final String NAME = "closed-poisson";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "Each session's centres are a Poisson process with intensity exp(density) per unit of area. There is no M.";
        }

        @Override
        public List<Key> keys() {
            return PopulationPieces.keys();
        }

        @Override
        public Population create(Context context) {
            return new ClosedPoissonPopulation(context);
        }
    }
}
