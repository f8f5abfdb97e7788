package scr.plugin.habitatuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import scr.api.model.Axis;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.api.model.Predictor;

/** The linear predictor of selection in every cell and session, worked out once for each value of its coefficients. */
final class Selection implements Input {
    private final Predictor predictor;
    private final List<Consumer<double[]>> writers = new ArrayList<>();
    private final double[][] values;
    private final double[] highest;
    private final long[] versions;

    Selection(Predictor predictor, int cells, int sessions) {
        this.predictor = predictor;
        int tables = predictor.axes().contains(Axis.SESSION) ? sessions : 1;
        values = new double[tables][cells];
        highest = new double[tables];
        versions = new long[tables];
        Arrays.fill(versions, Long.MIN_VALUE);
    }

    @Override
    public List<Input> inputs() {
        return List.of(predictor);
    }

    /** Returns a number that is the same for two sessions, or two moments, only if their values are. */
    long stamp(int t) {
        return predictor.version() * values.length + table(t);
    }

    /** Returns the values by cell. */
    double[] in(int t) {
        int table = table(t);
        if (versions[table] != predictor.version()) {
            refresh(table);
        }
        return values[table];
    }

    double highest(int t) {
        in(t);
        return highest[table(t)];
    }

    private int table(int t) {
        return values.length == 1 ? 0 : t;
    }

    private void refresh(int table) {
        while (writers.size() < values.length) {
            int session = writers.size();
            writers.add(predictor.tabulate(values[0].length, cell -> new Point().atCell(cell, session)));
        }
        writers.get(table).accept(values[table]);
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values[table]) {
            most = value > most ? value : most;
        }
        highest[table] = most;
        versions[table] = predictor.version();
    }
}
