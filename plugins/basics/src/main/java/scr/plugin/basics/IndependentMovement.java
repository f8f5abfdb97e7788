package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.StateProcess;

/** Centres are drawn anew in each session. */
final class IndependentMovement implements Movement {
    private final Intensity intensity;

    private IndependentMovement(Intensity intensity) {
        this.intensity = intensity;
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity);
    }

    @Override
    public double logDensity(Life life, int t) {
        return intensity.logDensity(life, t);
    }

    @Override
    public boolean draw(Life.Draft life, int t, RandomGenerator random) {
        intensity.draw(life, t, random);
        return true;
    }

    @Override
    public double spread(Life life, int t) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Intensity> placement() {
        return Optional.of(intensity);
    }

    @Override
    public boolean startsAtEntry() {
        return true;
    }

    /** The extension {@code independent}. */
    static final class Kind implements StateProcess {
        @Override
        public String name() {
            return "independent";
        }

        @Override
        public String summary() {
            return "An animal's activity centre is drawn anew from the habitat in each session.";
        }

        @Override
        public Movement create(Context context, Intensity intensity) {
            context.describe("Activity centres are drawn anew from the habitat in each session.");
            return new IndependentMovement(intensity);
        }
    }
}
