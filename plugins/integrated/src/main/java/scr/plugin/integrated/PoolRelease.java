package scr.plugin.integrated;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.model.Life;
import scr.api.model.Link;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/**
 * Frees a chain that has used up all M individuals early in warm-up.
 *
 * <p>Before detection has settled, unseen animals can fill the pool. The entry probability then sticks at 1, so that no
 * single life can go back to waiting, however little posterior mass is there. A few times, and only while adapting,
 * this lowers gamma and takes the unseen animals out. If the data do call for them all, they come back.
 */
final class PoolRelease implements Sampler {
    private static final int FIRST_SWEEP = 16;
    private static final int LAST_SWEEP = 256;
    private static final double LOWER_BY = 2;

    @Override
    public String name() {
        return "pool-release";
    }

    @Override
    public String summary() {
        return "Early in warm-up, frees a chain whose per-capita recruitment has used up all M individuals.";
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        if (!(chain.population().recruitment().orElse(null) instanceof PerCapita recruitment)) {
            return List.of();
        }
        List<Parameter> rates = unknowns.parameters().stream()
                .filter(parameter -> parameter.link() == Link.LOG
                        && recruitment.gamma.inputs().contains(parameter))
                .toList();
        return rates.isEmpty() ? List.of() : List.of(new Release(chain, rates));
    }

    private static final class Release implements Update {
        private final Chain chain;
        private final Conditional rates;
        private final int size;
        private int sweeps;

        Release(Chain chain, List<Parameter> rates) {
            this.chain = chain;
            this.rates = chain.conditional(rates, List.of());
            size = rates.size();
        }

        @Override
        public void run(boolean adapting) {
            if (!adapting || sweeps == LAST_SWEEP) {
                return;
            }
            sweeps++;
            if (sweeps < FIRST_SWEEP || Integer.bitCount(sweeps) != 1 || !isUsedUp()) {
                return;
            }
            Lives lives = chain.lives();
            // The first to wait does so alone, which is possible only while gamma x N is below 1.
            double dip = Math.log(lives.size()) + LOWER_BY;
            if (shiftRates(-dip)) {
                for (int slot = lives.seen(); slot < lives.size(); slot++) {
                    withdraw(lives.get(slot));
                }
                shiftRates(dip - LOWER_BY);
            }
        }

        private boolean isUsedUp() {
            Lives lives = chain.lives();
            return IntStream.range(0, lives.size())
                    .noneMatch(slot -> lives.get(slot).entry() == Life.NEVER);
        }

        /** Returns false, and changes nothing, if the new values are impossible. */
        private boolean shiftRates(double by) {
            double[] position = new double[size];
            rates.begin(position);
            double[] shifted = Arrays.stream(position).map(eta -> eta + by).toArray();
            boolean possible = rates.at(shifted) > Double.NEGATIVE_INFINITY;
            rates.finish(possible ? shifted : position);
            return possible;
        }

        private void withdraw(Life life) {
            Life.Draft draft = chain.edit(life);
            draft.setSpan(Life.NEVER, -1, 0);
            for (int t = draft.firstCentre(); t <= draft.lastCentre(); t++) {
                chain.population().movement().draw(draft, t, chain.random());
            }
            if (chain.logRatio(draft) > Double.NEGATIVE_INFINITY) {
                chain.offer(draft, 0);
            }
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeInt(sweeps);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            sweeps = in.readInt();
        }
    }
}
