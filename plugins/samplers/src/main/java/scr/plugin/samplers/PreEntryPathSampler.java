package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import scr.api.model.Factor;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Movement;
import scr.api.model.Parameter;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/**
 * Extra updates for recruitment that depends on a moving place. Nothing is on record of where an animal was before it
 * entered, so those centres hold the parameters of recruitment and movement far more tightly than the data do. They
 * crowd nobody and no survey reads them, so they and those parameters get as many extra rounds as they need.
 */
final class PreEntryPathSampler implements Sampler {

    @Override
    public String name() {
        return "waiting-tracks";
    }

    @Override
    public String summary() {
        return "Where recruitment depends on place, alternates the centres before entry with the parameters they bear on.";
    }

    @Override
    public int priority() {
        // Ahead of the general samplers, while the parameters are still listed. It claims none of them.
        return 1;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        Recruitment recruitment = chain.population().recruitment().orElse(null);
        if (recruitment == null
                || !recruitment.dependsOnPlace()
                || !chain.lives().factors(Role.OTHER).isEmpty()) {
            return List.of();
        }
        List<Update> blocks = new ArrayList<>();
        List<Parameter> helped = new ArrayList<>();
        for (Factor process : List.of(recruitment, chain.population().movement())) {
            List<Parameter> own = unknowns.parameters().stream()
                    .filter(parameter -> chain.factors().stream()
                            .allMatch(factor -> chain.reads(factor, parameter) == (factor == process)))
                    .toList();
            if (!own.isEmpty() && own.size() <= BlockUpdate.LARGEST) {
                blocks.add(new BlockUpdate(chain, own));
                helped.addAll(own);
            }
        }
        return blocks.isEmpty()
                ? List.of()
                : List.of(new Rounds(
                        chain,
                        blocks,
                        new UpdateRate(MixingEstimate.of(helped), MixingEstimate.ofOthers(chain, helped))));
    }

    private static final class Rounds implements Update {
        private final Chain chain;
        private final RandomGenerator random;
        private final Movement movement;
        private final BackwardPathProposal backtrack;
        private final Update[] blocks;
        private final UpdateRate rate;

        Rounds(Chain chain, List<Update> blocks, UpdateRate rate) {
            this.rate = rate;
            this.chain = chain;
            this.blocks = blocks.toArray(new Update[0]);
            random = chain.random();
            movement = chain.population().movement();
            backtrack = new BackwardPathProposal(movement, random);
        }

        @Override
        public void run(boolean adapting) {
            Lives lives = chain.lives();
            // Centres that stay put are those of the living, which the surveys do read.
            if (movement.spread(lives.get(0), lives.get(0).opens() + 1) == 0) {
                return;
            }
            for (int left = rate.next(adapting); left > 0; left--) {
                for (int slot = 0; slot < lives.size(); slot++) {
                    Life life = lives.get(slot);
                    if (life.entry() == Life.NEVER) {
                        walkOn(life);
                    } else if (life.entry() > life.opens()) {
                        walkBack(life);
                    }
                }
                for (Update block : blocks) {
                    block.run(adapting);
                }
            }
        }

        /** Draws the path of one that never enters from its prior. */
        private void walkOn(Life life) {
            Life.Draft draft = chain.edit(life);
            for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
                if (!movement.draw(draft, t, random)) {
                    return;
                }
            }
            chain.offer(draft, chain.logRatio(Role.ENTRY, draft));
        }

        /** Proposes the centres before entry, backwards from there. */
        private void walkBack(Life life) {
            Life.Draft draft = chain.edit(life);
            for (int t = life.entry(); t > life.firstCentre(); t--) {
                if (!backtrack.step(draft, t)) {
                    return;
                }
            }
            double ratio = chain.logRatio(Role.PLACE, draft);
            if (ratio > Double.NEGATIVE_INFINITY) {
                ratio += backtrack.logDensity(life, life.entry()) - backtrack.logDensity(draft, life.entry());
                chain.offer(draft, ratio + chain.logRatio(Role.ENTRY, draft));
            }
        }

        @Override
        public void save(DataOutput out) throws IOException {
            rate.save(out);
            for (Update block : blocks) {
                block.save(out);
            }
        }

        @Override
        public void restore(DataInput in) throws IOException {
            rate.restore(in);
            for (Update block : blocks) {
                block.restore(in);
            }
        }
    }
}
