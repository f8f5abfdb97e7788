package scr.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Effect;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Separable;
import scr.api.sampling.Conditional;
import scr.support.model.InputGraph;

/** The conditional density of some parameters. It computes a factor only if a coordinate that it reads has moved. */
final class BlockConditional implements Conditional {
    private final Variable[] variables;
    private final Summand[] summands;

    /** Life factors that were left out, whose cached terms a move makes stale all the same. */
    private final Summand[] bypassed;

    private final int[][] coordinates;
    private final @Nullable SessionTrials[] bySession;
    private final int[][] couplings;
    private final CouplingSet sums;
    private final InputGraph graph;
    private final Point point = new Point();
    private final double[] base;
    private final double[] baseTotals;
    private final double[][] tried;
    private final double[] triedTotals;
    private final IdentityHashMap<Effect, List<Summand>> readers = new IdentityHashMap<>();

    BlockConditional(
            List<Parameter> parameters,
            List<Summand> candidates,
            Summand[] bypassed,
            CouplingSet sums,
            InputGraph graph) {
        this.bypassed = bypassed;
        this.sums = sums;
        this.graph = graph;
        variables = parameters.stream().map(Variable.class::cast).toArray(Variable[]::new);
        List<Summand> reading = new ArrayList<>();
        List<int[]> read = new ArrayList<>();
        for (Summand summand : candidates) {
            Set<Variable> inputs = new HashSet<>(graph.find(summand.factor(), Variable.class));
            int[] indices = IntStream.range(0, variables.length)
                    .filter(k -> inputs.contains(variables[k]))
                    .toArray();
            if (indices.length > 0) {
                reading.add(summand);
                read.add(indices);
            }
        }
        summands = reading.toArray(new Summand[0]);
        coordinates = read.toArray(new int[0][]);
        bySession = new SessionTrials[summands.length];
        Arrays.setAll(bySession, s -> SessionTrials.of(summands[s], variables, coordinates[s]));
        couplings = reading.stream().map(s -> sums.under(s.factor(), graph)).toArray(int[][]::new);
        base = new double[variables.length];
        baseTotals = new double[summands.length];
        tried = new double[summands.length][variables.length];
        triedTotals = new double[summands.length];
    }

    @Override
    public double begin(double[] position) {
        for (int k = 0; k < variables.length; k++) {
            base[k] = variables[k].linked();
            position[k] = base[k];
        }
        double sum = logPrior(base);
        for (int s = 0; s < summands.length; s++) {
            sums.freshen(couplings[s]);
            baseTotals[s] = summands[s].settled();
            triedTotals[s] = Double.NaN;
            sum += baseTotals[s];
        }
        return sum;
    }

    @Override
    public double at(double[] position) {
        double sum = logPrior(position);
        set(position);
        for (int s = 0; s < summands.length && sum > Double.NEGATIVE_INFINITY; s++) {
            if (agree(s, position, base)) {
                sum += baseTotals[s];
                continue;
            }
            if (!wasTried(s, position)) {
                sums.freshen(couplings[s]);
                SessionTrials partial = bySession[s];
                triedTotals[s] = partial == null
                        ? summands[s].trial()
                        : partial.at(position, base, Double.isNaN(triedTotals[s]) ? null : tried[s]);
                System.arraycopy(position, 0, tried[s], 0, variables.length);
            }
            sum += triedTotals[s];
        }
        return sum;
    }

    @Override
    public void finish(double[] position) {
        set(position);
        for (int s = 0; s < summands.length; s++) {
            if (!agree(s, position, base)) {
                summands[s].settle(wasTried(s, position));
            }
        }
        for (Summand summand : bypassed) {
            summand.settle(false);
        }
    }

    @Override
    public boolean byLevel(double[] position, Effect effect, double[] out) {
        Arrays.fill(out, 0);
        set(position);
        if (!readers.containsKey(effect)) {
            readers.put(
                    effect,
                    Stream.of(summands)
                            .filter(s -> !(s.factor() instanceof LatentFactor) && graph.reads(s.factor(), effect))
                            .toList());
        }
        sums.freshen();
        for (Summand summand : readers.get(effect)) {
            boolean split = summand.factor() instanceof Separable separable
                    ? separable.addByLevel(effect, out)
                    : summand instanceof LifeFactorCache terms && terms.addByLevel(effect, point, out);
            if (!split) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isCheap() {
        for (int s = 0; s < summands.length; s++) {
            if (!summands[s].isCheap()) {
                return false;
            }
        }
        return true;
    }

    private double logPrior(double[] position) {
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            Prior prior = variables[k].prior();
            if (prior != null) {
                sum += variables[k].isRepresentable(position[k])
                        ? prior.logDensity(position[k])
                        : Double.NEGATIVE_INFINITY;
            }
        }
        return sum;
    }

    private void set(double[] position) {
        for (int k = 0; k < variables.length; k++) {
            variables[k].set(position[k]);
        }
    }

    private boolean wasTried(int s, double[] position) {
        return !Double.isNaN(triedTotals[s]) && agree(s, position, tried[s]);
    }

    private boolean agree(int s, double[] one, double[] other) {
        for (int k : coordinates[s]) {
            if (one[k] != other[k]) {
                return false;
            }
        }
        return true;
    }
}
