package scr.plugin.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.result.MarginalLikelihood;
import scr.api.sampling.Chain;

/**
 * Each seen animal's likelihood with its life integrated out by importance sampling, given that it was seen: P(records)
 * / P(any record). It serves the independent animals for which no plugin has a {@link MarginalLikelihood}.
 *
 * <p>The integral covers centres, entry, death and unknown traits. Known traits are given, so a model that reads sex
 * can be compared with one that does not. The result depends neither on M nor on how many animals were seen.
 */
final class SampledLikelihood {
    /** How many states the nodes are drawn at. */
    static final int REFERENCES = 8;

    /** The nodes over all animals that are aimed at: few animals leave the parameters wide, and need more each. */
    private static final int NODES = 12_000;

    private static final int FEWEST_KEPT = 5;
    private static final int MOST_KEPT = 40;
    private static final int DRAWS_PER_NODE = 40;

    private final List<LifeIntegral> integrals = new ArrayList<>();

    /** How many animals rest on each integral. */
    private final List<Integer> users = new ArrayList<>();

    /** For each animal, the index of the integral for its chance of being seen, or -1. */
    private final int[] chanceOf;

    private final double monteCarloError;

    /**
     * Builds the rule.
     *
     * @param references puts the chain in each of at least 2 posterior states in turn, the same every time
     */
    SampledLikelihood(Chain chain, Consumer<Runnable> references) {
        Lives lives = chain.lives();
        chanceOf = new int[lives.seen()];
        for (int i = 0; i < lives.seen(); i++) {
            integrals.add(new LifeIntegral(chain, lives.get(i), knownTraits(chain, lives.get(i))));
            users.add(1);
        }
        Map<String, Integer> kinds = new HashMap<>();
        for (int i = 0; i < lives.seen(); i++) {
            chanceOf[i] = chain.population().isConditional() ? -1 : chance(chain, lives.get(i), kinds);
        }
        int kept = Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, NODES / REFERENCES / lives.seen()));
        SplittableRandom seeds = new SplittableRandom(1);
        inTurn(references, reference -> {
            for (int k = 0; k < integrals.size(); k++) {
                int nodes = kept * users.get(k);
                if (reference == 0) {
                    integrals.get(k).rehearse(DRAWS_PER_NODE * nodes, seeds.nextLong());
                }
                integrals.get(k).addReference(DRAWS_PER_NODE * nodes, nodes, seeds.nextLong());
            }
        });
        inTurn(references, reference -> integrals.forEach(integral -> integral.weigh(reference)));
        List<Double> gaps = new ArrayList<>();
        inTurn(references, reference -> {
            double sampled = Arrays.stream(combine(integral -> integral.logSampled(reference)))
                    .sum();
            gaps.add(Arrays.stream(log()).sum() - sampled);
        });
        monteCarloError =
                Math.sqrt(gaps.stream().mapToDouble(gap -> gap * gap).sum() / (gaps.size() - 1) / gaps.size());
    }

    /** Returns why this likelihood does not exist for a model, if it does not. */
    static Optional<String> obstacle(Chain chain) {
        Lives lives = chain.lives();
        if (chain.isCoupled()) {
            return Optional.of("its animals are not independent: unmarked records, or rates or centres that depend on"
                    + " other animals, tie each to the rest");
        }
        if (lives.seen() < 2) {
            return Optional.of("fewer than two animals were seen");
        }
        boolean room = chain.population().isConditional()
                || IntStream.range(0, lives.seen())
                        .allMatch(i -> unseenLike(chain, lives.get(i)).isPresent());
        return room ? Optional.empty() : Optional.of("'augment' leaves no room for an animal that was not seen");
    }

    private static Optional<Life> unseenLike(Chain chain, Life life) {
        Lives lives = chain.lives();
        if (chain.population().isUnbounded()) {
            return Optional.of(
                    chain.population().separatesSessions() ? lives.probe(life.opens(), life.opens()) : lives.probe());
        }
        return IntStream.range(lives.seen(), lives.size())
                .mapToObj(lives::get)
                .filter(other -> other.opens() == life.opens())
                .findFirst();
    }

    private static double[] knownTraits(Chain chain, Life life) {
        return chain.traits().stream()
                .mapToDouble(trait -> trait.known(life.animal()))
                .toArray();
    }

    /** Returns the integral for the chance of being seen, which animals alike in all that is known share. */
    private int chance(Chain chain, Life life, Map<String, Integer> kinds) {
        double[] traits = knownTraits(chain, life);
        int index = kinds.computeIfAbsent(life.opens() + Arrays.toString(traits), kind -> {
            integrals.add(new LifeIntegral(chain, unseenLike(chain, life).orElseThrow(), traits));
            users.add(0);
            return integrals.size() - 1;
        });
        users.set(index, users.get(index) + 1);
        return index;
    }

    private static void inTurn(Consumer<Runnable> states, IntConsumer visitor) {
        int[] index = {0};
        states.accept(() -> visitor.accept(index[0]++));
    }

    /** Returns each seen animal's log likelihood at the chain's current state. */
    double[] log() {
        return combine(LifeIntegral::log);
    }

    private double[] combine(ToDoubleFunction<LifeIntegral> value) {
        double[] logs = integrals.stream().mapToDouble(value).toArray();
        return IntStream.range(0, chanceOf.length)
                .mapToDouble(i -> logs[i] - (chanceOf[i] < 0 ? 0 : logs[chanceOf[i]]))
                .toArray();
    }

    /** Returns the standard error, due to the integration, of the sum of the log likelihoods. */
    double monteCarloError() {
        return monteCarloError;
    }
}
