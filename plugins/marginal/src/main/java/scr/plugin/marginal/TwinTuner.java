package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Sighting;

/**
 * Chooses the reference lives of a {@link Twin}, and tunes the integrated sampler on it. Like the {@link Tuner}, it has
 * a seed of its own and depends on the model and data alone.
 */
final class TwinTuner {
    private static final long SEED = 0x7717;
    private static final int CANDIDATES = 32;

    private final ModelStructure model;
    private final ParameterSpace space;
    private final boolean requested;

    /** What every chain of a run shares. */
    record Tuned(List<Life> reference, Tuner.Tuned integrated) {}

    TwinTuner(ModelStructure model, ParameterSpace space, boolean requested) {
        this.model = model;
        this.space = space;
        this.requested = requested;
    }

    /** Tunes, which leaves other lives and parameters in the chain. */
    Tuned tune() throws NotIntegrable {
        model.chain().replaceLives(seenThroughout());
        Integral atMode = new Tuner(model, space, requested).integralAtMode();
        RandomGenerator random = new SplittableRandom(SEED);
        List<Life> reference = mostTypical(Stream.generate(() -> atMode.drawCopies(random))
                .limit(CANDIDATES)
                .toList());
        model.chain().replaceLives(reference);
        return new Tuned(reference, new Tuner(model, space, requested).tune());
    }

    /** Returns a first guess: the seen animals alone, each alive for as long as it can be. */
    private List<Life> seenThroughout() {
        Lives lives = model.lives();
        TraitNodes traits = new TraitNodes(model.chain().traits(), 1);
        List<Life> guess = new ArrayList<>();
        for (int slot = 0; slot < (model.population().isUnbounded() ? lives.seen() : lives.size()); slot++) {
            Life.Draft life = model.edit(lives.get(slot));
            traits.assign(traits.classesOf(life.animal()).get(0), life);
            Sighting carcass = SharedTerms.carcass(life);
            if (slot >= lives.seen()) {
                life.setSpan(Life.NEVER, -1, 0);
            } else if (carcass != null) {
                life.setSpan(life.opens(), life.animal().lastAlive(), carcass.cause());
            } else {
                life.setSpan(life.opens(), life.closes(), 0);
            }
            guess.add(lives.copy(life));
        }
        return guess;
    }

    /** Returns the draw whose numbers alive are nearest to the mean over the draws. */
    private List<Life> mostTypical(List<List<Life>> draws) {
        double[] mean = new double[model.sessions()];
        for (List<Life> draw : draws) {
            model.kernels().add(1.0 / draws.size(), alive(draw), 0, mean, 0, mean.length);
        }
        return Collections.min(draws, Comparator.comparingDouble(draw -> MathArrays.distance(alive(draw), mean)));
    }

    private double[] alive(List<Life> lives) {
        return IntStream.range(0, model.sessions())
                .mapToDouble(t -> lives.stream().filter(life -> life.isAlive(t)).count())
                .toArray();
    }
}
