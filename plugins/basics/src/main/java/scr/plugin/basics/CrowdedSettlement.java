package scr.plugin.basics;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Crowd;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Populations;
import scr.api.model.Predictor;

/**
 * Where recruits settle if that depends on the other animals: in each cell with a probability proportional to its share
 * under the rest of the formula, times exp(eta) of the summands that read a crowd. Those are read at the cell's centre
 * in the session before, so that the recruits of one session do not depend on one another.
 *
 * <p>Any change in one session alters the normalising constant of all recruits in the next. So this is itself a crowd,
 * which names them.
 */
final class CrowdedSettlement implements Intensity, Crowd {
    private final Context context;
    private final Habitat habitat;
    private final Intensity base;
    private final Predictor crowded;
    private final double[][] shares;
    private final boolean[] current;
    private final double[] own;
    private final Point point = new Point();
    private Life.@Nullable Draft outsider;

    CrowdedSettlement(Context context, Intensity base, Predictor crowded) {
        this.context = context;
        this.base = base;
        this.crowded = crowded;
        habitat = context.habitat();
        shares = new double[context.sessions().count()][habitat.cells()];
        current = new boolean[shares.length];
        own = new double[habitat.cells()];
    }

    @Override
    public List<Input> inputs() {
        return List.of(base, crowded);
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public long version() {
        return base.version() + crowded.version();
    }

    @Override
    public double[] shares(int t) {

        if (!current[t]) {
            outsider = outsider == null ? context.lives().probe() : outsider;
            weigh(outsider, t, shares[t]);
            current[t] = true;
        }
        return shares[t];
    }

    /** A draft that enters later than the life it would replace must not count that life among the others. */
    private double[] sharesFor(Life life, int t) {
        if (life.slot() < 0 || !context.lives().get(life.slot()).isAlive(t - 1)) {
            return shares(t);
        }
        weigh(context.lives().standIn(life.slot()), t, own);
        return own;
    }

    private void weigh(Life.Draft settler, int t, double[] out) {
        double most = Double.NEGATIVE_INFINITY;
        for (int cell = 0; cell < out.length; cell++) {
            settler.setCentre(t - 1, habitat.x(cell), habitat.y(cell));
            out[cell] = crowded.linked(point.at(settler, t - 1));
            most = Math.max(most, out[cell]);
        }
        double[] rest = base.shares(t);
        double total = 0;
        for (int cell = 0; cell < out.length; cell++) {
            out[cell] = rest[cell] * Math.exp(out[cell] - most);
            total += out[cell];
        }
        for (int cell = 0; cell < out.length; cell++) {
            out[cell] /= total;
        }
    }

    @Override
    public double logDensity(Life life, int t) {
        return life.isInside(t)
                ? Math.log(sharesFor(life, t)[life.cell(t)] / habitat.cellArea())
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        int cell = HabitatSteps.pick(sharesFor(life, t), habitat.cells(), random);
        UniformIntensity.drawInCell(habitat, cell, life, t, random);
    }

    @Override
    public String name() {
        return Populations.SETTLE.name();
    }

    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.SESSION, Axis.CELL, Axis.CROWD);
    }

    /** Returns the probability that a recruit of the next session settles in the point's cell. */
    @Override
    public double value(Point at) {
        return shares(at.session() + 1)[at.cell()];
    }

    @Override
    public void neighbours(Change change, int t, boolean waiting, Consumer<Life> neighbours) {
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            if (lives.get(slot).entry() == t + 1) {
                neighbours.accept(lives.get(slot));
            }
        }
    }

    @Override
    public void rebuild() {
        Arrays.fill(current, false);
    }

    @Override
    public double propose(Change change) {
        discard(change);
        return 0;
    }

    @Override
    public void commit(Change change) {}

    @Override
    public void discard(Change change) {
        for (int t = change.from(); t <= Math.min(change.to(), current.length - 2); t++) {
            current[t + 1] &= !change.differs(t);
        }
    }
}
