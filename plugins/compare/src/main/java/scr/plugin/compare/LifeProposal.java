package scr.plugin.compare;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.model.Animal;
import scr.api.model.Guide;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Sighting;
import scr.api.model.Trait;
import scr.api.sampling.Chain;

/**
 * Draws whole lives that could have given one individual's records, with a known density: the span, any unknown
 * traits, and centres that follow the records where there are some and the movement model where there are none.
 */
final class LifeProposal {
    /** Degrees of freedom of the bivariate t around a guide, which may be only rough. */
    private static final double FREEDOM = 4;

    /** The share of guided steps that the movement model makes, in case the guide misses a peak. */
    private static final double DEFENCE = 0.15;

    private final Chain chain;
    private final Life slot;
    private final double[] known;
    private final Movement movement;
    private final AdaptiveCategorical entries;
    private final AdaptiveCategorical ends;
    private final int earliestEnd;
    private final int causes;
    private final Guide[] ahead;
    private final Guide guide = new Guide();

    /** Creates it for the individual in a slot, whose traits are {@code known}, or NaN where they are not. */
    LifeProposal(Chain chain, Life slot, double[] known) {
        this.chain = chain;
        this.slot = slot;
        this.known = known;
        Population population = chain.population();
        movement = population.movement();
        causes = population.survival().map(survival -> survival.causes().size()).orElse(1);
        Animal animal = slot.animal();
        boolean recruited = population.recruitment().isPresent();
        entries = new AdaptiveCategorical(
                recruited ? Math.min(animal.firstAlive(), slot.closes()) - slot.opens() + 1 : 1);
        earliestEnd = Math.max(animal.lastAlive(), slot.opens());
        ends = new AdaptiveCategorical(animal.end() == null ? (slot.closes() - earliestEnd) * causes + 1 : 1);
        ahead = Stream.generate(Guide::new).limit(slot.closes() + 1L).toArray(Guide[]::new);
    }

    /** Makes a draft of the slot a new life, and returns its log density; infinity if it is no possible life. */
    double draw(Life.Draft life, RandomGenerator random) {
        int entry = entries.draw(random);
        int end = ends.draw(random);
        if (slot.opens() + entry > earliestEnd + end / causes) {
            return Double.POSITIVE_INFINITY;
        }
        Sighting recorded = slot.animal().end();
        int cause = recorded == null ? end % causes : recorded.cause();
        life.setSpan(slot.opens() + entry, earliestEnd + end / causes, cause);
        double density = entries.logProbability(entry) + ends.logProbability(end);
        for (int k = 0; k < known.length; k++) {
            Trait trait = chain.traits().get(k);
            life.setTrait(k, Double.isNaN(known[k]) ? trait.draw(life, random) : known[k]);
        }
        return density + logUnknownTraits(life) + drawCentres(life, random);
    }

    /** Returns the log density of the traits that are not on record. */
    double logUnknownTraits(Life life) {
        double sum = 0;
        for (int k = 0; k < known.length; k++) {
            sum += Double.isNaN(known[k]) ? chain.traits().get(k).logDensity(life, life.opens()) : 0;
        }
        return sum;
    }

    /** Learns which spans matter, from lives drawn in proportion to their weights. */
    void learn(List<LifeNode> lives) {
        for (LifeNode life : lives) {
            entries.credit(life.entry() - slot.opens());
            ends.credit(slot.animal().end() == null ? (life.last() - earliestEnd) * causes + life.cause() : 0);
        }
        entries.adapt();
        ends.adapt();
    }

    private double drawCentres(Life.Draft life, RandomGenerator random) {
        int first = life.firstCentre();
        lookAhead(life);
        double density = 0;
        for (int t = first; t <= life.lastCentre() && density < Double.POSITIVE_INFINITY; t++) {
            double spread = t == first ? Double.POSITIVE_INFINITY : movement.spread(life, t);
            if (spread == 0) {
                life.setCentre(t, life.x(t - 1), life.y(t - 1));
            } else if (ahead[t].precision() == 0) {
                density += movement.draw(life, t, random) ? movement.logDensity(life, t) : Double.POSITIVE_INFINITY;
            } else {
                density += drawGuided(life, t, spread, random);
            }
        }
        return density;
    }

    /** Finds where the records of each session and of all later ones put the centre. */
    private void lookAhead(Life.Draft life) {
        for (int t = life.lastCentre(); t >= life.firstCentre(); t--) {
            ahead[t].clear();
            if (!slot.animal().isSeen()) {
                continue;
            }
            // A guide may read the cell of a centre, and the one drawn last must not leak into this draw.
            life.setCentre(t, chain.habitat().x(0), chain.habitat().y(0));
            chain.guide(life, t, ahead[t]);
            if (t < life.lastCentre() && ahead[t + 1].precision() > 0) {
                double spread = movement.spread(life, t + 1);
                ahead[t].pull(ahead[t + 1].x(), ahead[t + 1].y(), 1 / (1 / ahead[t + 1].precision() + spread * spread));
            }
        }
    }

    private double drawGuided(Life.Draft life, int t, double spread, RandomGenerator random) {
        guide.clear();
        guide.pull(ahead[t].x(), ahead[t].y(), ahead[t].precision());
        boolean stepping = spread < Double.POSITIVE_INFINITY;
        if (stepping) {
            guide.pull(life.x(t - 1), life.y(t - 1), 1 / (spread * spread));
        }
        if (stepping && random.nextDouble() < DEFENCE) {
            if (!movement.draw(life, t, random)) {
                return Double.POSITIVE_INFINITY;
            }
        } else {
            double squared = FREEDOM * (Math.pow(1 - random.nextDouble(), -2 / FREEDOM) - 1);
            double radius = Math.sqrt(squared / guide.precision());
            double angle = 2 * Math.PI * random.nextDouble();
            life.setCentre(t, guide.x() + radius * Math.cos(angle), guide.y() + radius * Math.sin(angle));
        }
        double dx = life.x(t) - guide.x();
        double dy = life.y(t) - guide.y();
        double guided = guide.precision()
                / (2 * Math.PI)
                * Math.pow(1 + (dx * dx + dy * dy) * guide.precision() / FREEDOM, -FREEDOM / 2 - 1);
        return Math.log(stepping ? (1 - DEFENCE) * guided + DEFENCE * Math.exp(movement.logDensity(life, t)) : guided);
    }
}
