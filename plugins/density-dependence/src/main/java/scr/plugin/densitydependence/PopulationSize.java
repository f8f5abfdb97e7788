package scr.plugin.densitydependence;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Crowd;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Settings;
import scr.api.model.Term;
import scr.support.model.CaptureTable;

/** (N - centre) / scale, N being the animals alive in that session. */
final class PopulationSize implements Crowd {
    private final Context context;
    private final double centre;
    private final double scale;
    private final double typical;
    private final int[] alive;

    /** The life that the counts hold in place of its slot's, while a proposal stands. */
    private @Nullable Life proposed;

    private PopulationSize(Context context, double centre, double scale) {
        this.context = context;
        this.centre = centre;
        this.scale = scale;
        typical = typicalSize(context);
        alive = new int[context.sessions().count()];
    }

    /** Guesses N from the stated M, or else from the individuals on record. */
    private static double typicalSize(Context context) {
        Settings population = context.modelFile().table("population");
        if (population.has("augment")) {
            return Arrays.stream(population.numbers("augment")).average().orElse(0) / 3;
        }
        return CaptureTable.individualsOnRecord(context);
    }

    @Override
    public String name() {
        return Kind.NAME;
    }

    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.CROWD);
    }

    @Override
    public double spread() {
        return Math.max(1, centre > 0 ? centre / 2 : typical) / scale;
    }

    @Override
    public double[] typicalValues() {
        double middle = centre > 0 ? centre : Math.max(10, typical);
        return IntStream.rangeClosed(-50, 50)
                .mapToDouble(k -> (middle * (1 + k / 60.0) - centre) / scale)
                .toArray();
    }

    @Override
    public double value(Point point) {
        return (classOf(point) - centre) / scale;
    }

    @Override
    public int classes() {
        return (context.population().isUnbounded()
                        ? Lives.MOST
                        : context.lives().size())
                + 2;
    }

    @Override
    public int classOf(Point point) {
        Life life = point.life();
        int t = point.session();
        int own = life.isAlive(t) ? 1 : 0;
        if (life.slot() < 0) {
            return alive[t] + own;
        }
        Life held = proposed != null && proposed.slot() == life.slot()
                ? proposed
                : context.lives().get(life.slot());
        return alive[t] - (held.isAlive(t) ? 1 : 0) + own;
    }

    @Override
    public boolean isSameForAll() {
        return true;
    }

    @Override
    public void rebuild() {
        Arrays.fill(alive, 0);
        for (int slot = 0; slot < context.lives().size(); slot++) {
            count(context.lives().get(slot), 1);
        }
        proposed = null;
    }

    @Override
    public void neighbours(Change change, int t, boolean waiting, Consumer<Life> neighbours) {
        if (change.was().isAlive(t) == change.now().isAlive(t)) {
            return;
        }
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            if (life.isAlive(t) || (waiting && t < life.entry())) {
                neighbours.accept(life);
            }
        }
    }

    @Override
    public double propose(Change change) {
        count(change.was(), -1);
        count(change.now(), 1);
        proposed = change.now();
        return 0;
    }

    @Override
    public void commit(Change change) {
        proposed = null;
    }

    @Override
    public void discard(Change change) {
        count(change.now(), -1);
        count(change.was(), 1);
        proposed = null;
    }

    private void count(Life life, int sign) {
        for (int t = life.entry(); t <= life.last(); t++) {
            alive[t] += sign;
        }
    }

    /** The term {@code abundance()}. */
    static final class Kind implements Term {
        static final String NAME = "abundance";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "(N - centre) / scale, N being the population's size in that session.";
        }

        @Override
        public List<Key> keys() {
            return List.of(
                    Key.number("centre", "Subtracted from N, best near its mean; 0 by default."),
                    Key.number("scale", "The number of animals that the slope is per; 1 by default."));
        }

        @Override
        public Covariate create(Context context, Host host) {
            Settings arguments = context.settings();
            double centre = arguments.number("centre", 0);
            double scale = arguments.number("scale", 1);
            if (!(scale > 0)) {
                throw arguments.error("scale", "The scale of abundance() is " + scale + ".", "Give a positive number.");
            }
            return SharedCrowds.get(
                    context, NAME + centre + "/" + scale, () -> new PopulationSize(context, centre, scale));
        }
    }
}
