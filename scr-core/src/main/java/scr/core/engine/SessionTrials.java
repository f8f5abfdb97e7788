package scr.core.engine;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries a survey's terms at new parameters, computing only the sessions in which a coefficient has moved. */
final class SessionTrials {
    private final LifeFactorCache terms;
    private final int[][] coordinates;
    private final boolean[] asSettled;
    private final boolean[] asTried;

    private SessionTrials(LifeFactorCache terms, int[][] coordinates) {
        this.terms = terms;
        this.coordinates = coordinates;
        asSettled = new boolean[coordinates.length];
        asTried = new boolean[coordinates.length];
    }

    /** Returns it for a summand that reads some of a block's variables; null if every session reads them all. */
    static @Nullable SessionTrials of(Summand summand, Variable[] variables, int[] read) {
        if (!(summand instanceof LifeFactorCache terms) || !terms.isBySession()) {
            return null;
        }
        int[][] coordinates = IntStream.range(0, terms.sessions())
                .mapToObj(t -> IntStream.of(read)
                        .filter(k -> variables[k].mattersIn(t))
                        .toArray())
                .toArray(int[][]::new);
        boolean alike = Stream.of(coordinates).allMatch(each -> each.length == read.length);
        return alike ? null : new SessionTrials(terms, coordinates);
    }

    /** Returns the log density at a position, given the settled one and that of the last trial, if there was one. */
    double at(double[] position, double[] settled, double @Nullable [] tried) {
        for (int t = 0; t < coordinates.length; t++) {
            asSettled[t] = agree(t, position, settled);
            asTried[t] = tried != null && agree(t, position, tried);
        }
        return terms.trial(asSettled, asTried);
    }

    private boolean agree(int t, double[] one, double[] other) {
        for (int k : coordinates[t]) {
            if (one[k] != other[k]) {
                return false;
            }
        }
        return true;
    }
}
