package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.model.Context;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Sessions;
import scr.api.model.Surface;

/** Reports how many animals there are in each session, and where. */
final class Abundance {
    private final Context context;
    private final Sessions sessions;
    private final AreaUnit unit;
    private final double[] areas;
    private final int[] inside;
    private long version = Long.MIN_VALUE;

    Abundance(Context context) {
        this.context = context;
        sessions = context.sessions();
        unit = AreaUnit.of(context);
        areas = IntStream.range(0, sessions.count())
                .mapToDouble(t -> context.habitat().of(sessions.label(t)).area() / unit.size())
                .toArray();
        inside = new int[sessions.count()];
    }

    void report() {
        String per = "animals per " + unit.name();

        IntStream.range(0, inside.length)
                .forEach(t -> context.quantity(
                        sessions.indexed("N", t),
                        "abundance; the habitat is " + unit.inWords(areas[t] * unit.size()),
                        true,
                        () -> context.lives().alive(t)));
        IntStream.range(0, inside.length).forEach(t -> {
            context.quantity(sessions.indexed("D", t), "realised density, " + per, false, () -> inside(t) / areas[t]);
            context.surface(new Surface("density", "activity centres, " + per, t, List.of(), map -> count(t, map)));
        });
    }

    /** Reports the expected abundance and density of the first so many sessions. */
    void reportExpected(int count, IntToDoubleFunction abundance) {
        IntStream.range(0, count)
                .forEach(t -> context.quantityUnlessTaken(
                        sessions.indexed("N.expected", t), "expected abundance", () -> abundance.applyAsDouble(t)));
        IntStream.range(0, count)
                .forEach(t -> context.quantityUnlessTaken(
                        sessions.indexed("D.expected", t),
                        "expected density, animals per " + unit.name(),
                        () -> abundance.applyAsDouble(t) / areas[t]));
    }

    /** Maps abundance spread over the cells as the density formula has it: smoother than the centres themselves. */
    void mapExpectedDensity(Intensity intensity, int count, IntToDoubleFunction abundance) {
        String meaning = "density that the covariates predict, animals per " + unit.name();
        IntStream.range(0, count)
                .forEach(t -> context.surface(new Surface("expected_density", meaning, t, List.of(), map -> {
                    double scale = abundance.applyAsDouble(t) * perCell();
                    double[] shares = intensity.shares(t);
                    Arrays.setAll(map, cell -> scale * shares[cell]);
                })));
    }

    private double perCell() {
        return unit.size() / context.habitat().cellArea();
    }

    private void count(int t, double[] map) {
        Lives lives = context.lives();
        double each = perCell();
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            if (life.isAlive(t) && life.isInside(t)) {
                map[life.cell(t)] += each;
            }
        }
    }

    /** Returns how many are alive with their centres in the habitat, which all are unless they can step out of it. */
    private int inside(int t) {
        Lives lives = context.lives();
        if (context.population().separatesSessions()) {
            return lives.alive(t);
        }
        if (version != lives.version()) {
            Arrays.fill(inside, 0);
            for (int slot = 0; slot < lives.size(); slot++) {
                Life life = lives.get(slot);
                for (int s = life.entry(); s <= life.last(); s++) {
                    inside[s] += life.isInside(s) ? 1 : 0;
                }
            }
            version = lives.version();
        }
        return inside[t];
    }
}
