package scr.plugin.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import scr.api.model.Lives;
import scr.api.result.FittedModel;
import scr.api.result.MarginalLikelihood;

/**
 * The criteria of one run that rest on each seen animal's integrated likelihood.
 *
 * @param waic the widely applicable information criterion
 * @param loo the leave-one-out criterion, by Pareto-smoothed importance sampling
 * @param unreliable the IDs of the animals whose Pareto k is above 0.7
 */
record Criteria(CriterionScore waic, CriterionScore loo, List<String> unreliable) {
    /** The fewest draws that a criterion is computed from. */
    static final int FEWEST_STATES = 100;

    private static final double LARGEST_K = 0.7;

    /** Returns the WAIC of Dey et al. (2023): over all M individuals, given their centres and whether they exist. */
    static Optional<CriterionScore> conditionalWaic(FittedModel run) throws IOException {
        Waic sums = ConditionalWaic.of(run);
        return sums.draws() < FEWEST_STATES ? Optional.empty() : Optional.of(score(sums, Double.NaN));
    }

    /** Returns why a run has no integrated criteria, if it has none, as a clause. */
    static Optional<String> obstacle(FittedModel run) {
        return SampledLikelihood.obstacle(run.chain())
                .or(() -> run.states() < FEWEST_STATES
                        ? Optional.of("it has fewer than " + FEWEST_STATES + " stored states")
                        : Optional.empty());
    }

    /** Computes them from at most {@code states} of the stored states of a run that has no {@link #obstacle}. */
    static Criteria of(FittedModel run, int states) {
        MarginalLikelihood exact =
                run.summary(MarginalLikelihood.class).stream().findFirst().orElse(null);
        if (exact != null) {
            return of(run, states, exact::logByAnimal, 2 * exact.error());
        }
        SampledLikelihood sampled =
                new SampledLikelihood(run.chain(), visitor -> run.visitStates(SampledLikelihood.REFERENCES, visitor));
        return of(run, states, sampled::log, 2 * sampled.monteCarloError());
    }

    private static Criteria of(FittedModel run, int states, Supplier<double[]> byAnimal, double noise) {
        List<double[]> rows = new ArrayList<>();
        run.visitStates(states, () -> rows.add(byAnimal.get()));
        Lives lives = run.lives();
        List<String> names = IntStream.range(0, lives.seen())
                .mapToObj(i -> lives.get(i).animal().id())
                .toList();
        return of(rows, names, noise);
    }

    /** Computes them from one row of log likelihoods for each draw. */
    static Criteria of(List<double[]> rows, List<String> names, double noise) {
        Waic waic = new Waic(names.size());
        rows.forEach(waic::add);
        List<LeaveOneOut> each = IntStream.range(0, names.size())
                .mapToObj(i ->
                        LeaveOneOut.of(rows.stream().mapToDouble(row -> row[i]).toArray()))
                .toList();
        CriterionScore loo = new CriterionScore(
                each.stream().mapToDouble(LeaveOneOut::elpd).toArray(),
                each.stream().mapToDouble(LeaveOneOut::penalty).sum(),
                noise);
        List<String> unreliable = IntStream.range(0, names.size())
                .filter(i -> each.get(i).paretoK() > LARGEST_K)
                .mapToObj(names::get)
                .toList();
        return new Criteria(score(waic, noise), loo, unreliable);
    }

    private static CriterionScore score(Waic waic, double noise) {
        return new CriterionScore(waic.elpd(), Arrays.stream(waic.penalties()).sum(), noise);
    }
}
