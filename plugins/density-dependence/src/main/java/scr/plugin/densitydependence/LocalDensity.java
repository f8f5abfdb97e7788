package scr.plugin.densitydependence;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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

/** log(d + 1) - centre, d being the living animals whose centres are in an animal's cell, itself included. */
final class LocalDensity implements Crowd {
    private static final int NONE = Residents.NONE;

    private final Context context;
    private final double centre;
    private Residents[] living = {};
    private Residents[] waiting = {};
    private int[][] counts = {};

    /** The cell in which each life is counted in each session; it follows proposals, which the lists do not. */
    private int[][] counted = {};

    private double[] values = {};

    private LocalDensity(Context context, double centre) {
        this.context = context;
        this.centre = centre;
    }

    @Override
    public String name() {
        return Kind.NAME;
    }

    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.CELL, Axis.CROWD);
    }

    @Override
    public double value(Point point) {
        return values[classOf(point)];
    }

    @Override
    public int classes() {
        // From nobody, to everybody and a probe.
        return (context.population().isUnbounded()
                        ? Lives.MOST
                        : context.lives().size())
                + 2;
    }

    @Override
    public int classOf(Point point) {
        Life life = point.life();
        int t = point.session();
        int cell = life.cell(t);
        int slot = life.slot();
        int others = counts[t][cell] - (slot >= 0 && counted[t][slot] == cell ? 1 : 0);
        return others + (life.isAlive(t) ? 1 : 0);
    }

    @Override
    public void rebuild() {
        Lives lives = context.lives();
        if (values.length < lives.size() + 2) {
            allocate(context.sessions().count(), context.habitat().cells(), Math.max(lives.size(), 2 * values.length));
        }
        // Emptied first, so that the order of each list depends on the lives alone and not on their past.
        for (int t = 0; t < counts.length; t++) {
            for (int slot = 0; slot < counted[t].length; slot++) {
                count(t, slot, NONE);
                living[t].move(slot, NONE);
                waiting[t].move(slot, NONE);
            }
            for (int slot = 0; slot < lives.size(); slot++) {
                count(t, slot, cellAlive(lives.get(slot), t));
                list(lives.get(slot), t);
            }
        }
    }

    private void allocate(int sessions, int cells, int slots) {
        living = new Residents[sessions];
        waiting = new Residents[sessions];
        counts = new int[sessions][cells];
        counted = new int[sessions][slots];
        for (int t = 0; t < sessions; t++) {
            living[t] = new Residents(cells, slots);
            waiting[t] = new Residents(cells, slots);
            Arrays.fill(counted[t], NONE);
        }
        values = new double[slots + 2];
        Arrays.setAll(values, d -> Math.log(d + 1.0) - centre);
    }

    @Override
    public void neighbours(Change change, int t, boolean withWaiting, Consumer<Life> neighbours) {
        int from = living[t].cell(change.was().slot());
        int to = cellAlive(change.now(), t);
        if (from != to) {
            name(living[t], from, neighbours);
            name(living[t], to, neighbours);
            if (withWaiting) {
                name(waiting[t], from, neighbours);
                name(waiting[t], to, neighbours);
            }
        }
    }

    private void name(Residents residents, int cell, Consumer<Life> neighbours) {
        Lives lives = context.lives();
        for (int slot = residents.first(cell); slot != NONE; slot = residents.next(slot)) {
            neighbours.accept(lives.get(slot));
        }
    }

    @Override
    public double propose(Change change) {
        Life now = change.now();
        for (int t = change.from(); t <= change.to(); t++) {
            count(t, now.slot(), cellAlive(now, t));
        }
        return 0;
    }

    @Override
    public void commit(Change change) {
        for (int t = change.from(); t <= change.to(); t++) {
            list(change.now(), t);
        }
    }

    @Override
    public void discard(Change change) {
        int slot = change.was().slot();
        for (int t = change.from(); t <= change.to(); t++) {
            count(t, slot, living[t].cell(slot));
        }
    }

    private void count(int t, int slot, int cell) {
        int from = counted[t][slot];
        if (from != NONE) {
            counts[t][from]--;
        }
        if (cell != NONE) {
            counts[t][cell]++;
        }
        counted[t][slot] = cell;
    }

    private void list(Life life, int t) {
        living[t].move(life.slot(), cellAlive(life, t));
        waiting[t].move(life.slot(), t < life.entry() && life.hasCentre(t) ? life.cell(t) : NONE);
    }

    private static int cellAlive(Life life, int t) {
        return life.isAlive(t) ? life.cell(t) : NONE;
    }

    /** The term {@code local_density()}. */
    static final class Kind implements Term {
        static final String NAME = "local_density";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String summary() {
            return "log(d + 1) - centre, d being the living animals whose centres are in the same habitat cell, this"
                    + " one included if it is alive.";
        }

        @Override
        public List<Key> keys() {
            return List.of(Key.number("centre", "Subtracted from log(d + 1), best near its mean; 0 by default."));
        }

        @Override
        public List<String> citations() {
            return List.of("Milleret, C., Dey, S., Dupont, P., Brøseth, H., Turek, D., de Valpine, P. and Bischof, R."
                    + " (2023). Estimating spatially variable and density-dependent survival using open-population"
                    + " spatial capture-recapture models. Ecology 104, e3934.");
        }

        @Override
        public Covariate create(Context context, Host host) {
            double centre = context.settings().number("centre", 0);
            Settings habitat = context.modelFile().table("habitat");
            if (!habitat.has("grid") && !habitat.has("cell-size")) {
                context.warn(
                        "local_density() counts the animals in a habitat cell, but the size of the cells was not chosen.",
                        "Automatic cells are so small that an animal is nearly always alone, so the slope means little.",
                        "Set 'cell-size' under [habitat] to the distance over which animals compete.");
            }
            return SharedCrowds.get(context, NAME + centre, () -> new LocalDensity(context, centre));
        }
    }
}
