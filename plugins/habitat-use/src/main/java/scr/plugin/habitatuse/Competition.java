package scr.plugin.habitatuse;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Crowd;
import scr.api.model.Detections;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Settings;
import scr.api.model.Shape;
import scr.api.model.Surface;

/**
 * The sum over cells of v x (all other living animals' v), divided by the sum of v: Zhao and Shen's equations 4 and 5.
 */
final class Competition implements Crowd {
    static final String NAME = "competition";

    private final Context context;
    private final double typical;
    private @Nullable Usage usage;
    private TotalUse[] fields = {};
    private double time;

    /** Creates it, given a context for the whole model file. */
    Competition(Context context, Detections detections) {
        this.context = context;
        Settings detection = context.modelFile().table("detection");
        boolean budgeted = detection.has("type") && detection.text("type").equals(HabitatUseFunction.NAME);
        double budget =
                budgeted && detection.has(HabitatUseFunction.TIME) ? detection.number(HabitatUseFunction.TIME) : 1;
        // The mean is time x animals per cell; a study is usually laid out for about one animal per four detectors.
        typical = budget * context.habitat().cellArea() / Math.pow(2 * context.spacing(), 2);
        Supplier<Shape> shape = detections.shape(context);
        context.onStart(() -> start(shape.get()));
        IntStream.range(0, context.sessions().count())
                .forEach(t -> context.surface(new Surface(
                        NAME,
                        "other animals' time in a cell, as met by the animals that use it",
                        t,
                        List.of(),
                        map -> crowding(t, map))));
    }

    private void start(Shape shape) {
        Usage known = shape instanceof HabitatUseShape own ? own : new ShapeUsage(context, shape);
        usage = known;
        time = known.time();
        fields = IntStream.range(0, context.sessions().count())
                .mapToObj(t -> new TotalUse(t, context.lives(), known))
                .toArray(TotalUse[]::new);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.SESSION, Axis.CELL, Axis.CROWD);
    }

    @Override
    public List<Input> inputs() {
        return List.of(Objects.requireNonNull(usage, "the model has not started"));
    }

    @Override
    public double spread() {
        return typical;
    }

    @Override
    public double value(Point point) {
        return time * fields[point.session()].met(point.life());
    }

    @Override
    public void neighbours(Change change, int t, boolean waiting, Consumer<Life> neighbours) {
        if (fields[t].prepare(change)) {
            Lives lives = context.lives();
            for (int slot = 0; slot < lives.size(); slot++) {
                if (fields[t].affects(slot) && (waiting || lives.get(slot).isAlive(t))) {
                    neighbours.accept(lives.get(slot));
                }
            }
        }
    }

    @Override
    public void rebuild() {
        for (TotalUse field : fields) {
            field.forget();
        }
    }

    @Override
    public double propose(Change change) {
        for (int t = change.from(); t <= change.to(); t++) {
            fields[t].propose(change);
        }
        return 0;
    }

    @Override
    public void commit(Change change) {
        for (int t = change.from(); t <= change.to(); t++) {
            fields[t].commit(change);
        }
    }

    @Override
    public void discard(Change change) {
        for (int t = change.from(); t <= change.to(); t++) {
            fields[t].discard();
        }
    }

    /** Writes Lloyd's mean crowding, V - sum of v^2 / V: each cell's part of the term, averaged over its users. */
    private void crowding(int t, double[] map) {
        Usage known = Objects.requireNonNull(usage);
        Lives lives = context.lives();
        double[] squares = new double[map.length];
        for (int slot = 0; slot < lives.size(); slot++) {
            if (lives.get(slot).isAlive(t)) {
                CellShares use = known.of(lives.get(slot), t);
                for (int cell = use.from; cell < use.to; cell++) {
                    double v = time * use.shares[cell - use.from];
                    map[cell] += v;
                    squares[cell] += v * v;
                }
            }
        }
        Arrays.setAll(map, cell -> map[cell] > 0 ? Math.max(0, map[cell] - squares[cell] / map[cell]) : 0);
    }
}
