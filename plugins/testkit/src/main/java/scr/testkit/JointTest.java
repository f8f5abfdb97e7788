package scr.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import scr.core.engine.InjectedFault;
import scr.core.engine.MarkovChain;

/**
 * The joint-distribution test. The true state of simulated data is a draw from their posterior, so it still is after
 * any number of correct sweeps, however slowly they mix: no statistic of state and data may drift.
 */
final class JointTest {
    private final Moment before = new Moment();
    private final Moment after = new Moment();

    JointTest(Replicates replicates, int count, int warmup, int sweeps, InjectedFault injectedFault) {
        for (int r = 0; r < count; r++) {
            MarkovChain chain = replicates.next();
            if (warmup > 0) {
                tune(chain, warmup);
            }
            before.add(chain);
            chain.injectedFault(injectedFault);
            for (int k = 0; k < sweeps; k++) {
                chain.sweep(false);
            }
            chain.refresh();
            after.add(chain);
        }
    }

    /** Tunes from a start of its own, so that the tuning knows the data but not the true state, and returns there. */
    private static void tune(MarkovChain chain, int warmup) {
        try {
            ByteArrayOutputStream truth = new ByteArrayOutputStream();
            chain.saveState(new DataOutputStream(truth));
            chain.start();
            for (int k = 0; k < warmup; k++) {
                chain.sweep(true);
            }
            chain.restoreState(new DataInputStream(new ByteArrayInputStream(truth.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what drifted. */
    List<String> drifts() {
        ReplicateStatistics changes = new ReplicateStatistics();
        Map<String, Ranks> parameters = rank(before.parameters, after.parameters);
        Map<String, Ranks> lives = rank(before.lives, after.lives);
        Stream.of(parameters, lives, rank(before.densities, after.densities))
                .forEach(group -> group.forEach((name, ranks) -> {
                    ranks.addChanges(name, changes);
                    ranks.times(ranks).addChanges("the spread of " + name, changes);
                }));
        parameters.forEach((name, ranks) ->
                lives.forEach((other, others) -> ranks.times(others).addChanges(name + " times " + other, changes)));
        for (String name : before.densities.names()) {
            new Ranks(before.densities.get(name), after.densities.get(name)).addChanges("the mean " + name, changes);
        }
        return changes.strays();
    }

    /** Returns the parameters that no sweep ever changed, and the lives if none of them did. */
    List<String> stuck() {
        List<String> stuck = new ArrayList<>(before.parameters.names());
        stuck.removeIf(name -> !Arrays.equals(before.parameters.get(name), after.parameters.get(name)));
        if (before.lives.names().stream()
                .allMatch(name -> Arrays.equals(before.lives.get(name), after.lives.get(name)))) {
            stuck.add("the lives");
        }
        return stuck;
    }

    /** Ranks each statistic over both moments together, which tames heavy tails and centres it for products. */
    private static Map<String, Ranks> rank(ReplicateStatistics first, ReplicateStatistics second) {
        Map<String, Ranks> ranked = new LinkedHashMap<>();
        int count = first.names().stream()
                .mapToInt(name -> first.get(name).length)
                .max()
                .orElse(0);
        for (String name : first.names()) {
            if (first.get(name).length == count && second.get(name).length == count) {
                double[] both = Arrays.copyOf(first.get(name), 2 * count);
                System.arraycopy(second.get(name), 0, both, count, count);
                double[] ranks = Arrays.stream(new NaturalRanking().rank(both))
                        .map(rank -> (rank - 0.5) / count - 1)
                        .toArray();
                ranked.put(name, new Ranks(Arrays.copyOf(ranks, count), Arrays.copyOfRange(ranks, count, 2 * count)));
            }
        }
        return ranked;
    }

    /** The statistics of every replicate, either before its sweeps or after them. */
    private static final class Moment {
        final ReplicateStatistics parameters = new ReplicateStatistics();
        final ReplicateStatistics lives = new ReplicateStatistics();
        final ReplicateStatistics densities = new ReplicateStatistics();

        void add(MarkovChain chain) {
            densities.addAll(Statistics.ofDensities(chain));
            parameters.addAll(Statistics.ofParameters(chain.model()));
            lives.addAll(Statistics.ofLives(chain.model()));
        }
    }

    /** One statistic by replicate, before and after. */
    private static final class Ranks {
        private final double[] first;
        private final double[] second;

        Ranks(double[] first, double[] second) {
            this.first = first;
            this.second = second;
        }

        Ranks times(Ranks other) {
            return new Ranks(product(first, other.first), product(second, other.second));
        }

        void addChanges(String name, ReplicateStatistics changes) {
            for (int r = 0; r < first.length; r++) {
                changes.add(name, second[r] - first[r]);
            }
        }

        private static double[] product(double[] one, double[] other) {
            return IntStream.range(0, one.length)
                    .mapToDouble(r -> one[r] * other[r])
                    .toArray();
        }
    }
}
