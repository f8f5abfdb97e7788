package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Animal;
import scr.api.model.Coupling;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Trait;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** Updates each life in a few large moves, rather than one state at a time. */
final class WholeLives implements Sampler {
    @Override
    public String name() {
        return "whole-lives";
    }

    @Override
    public String summary() {
        return "Redraws an unseen animal's whole life, and a seen animal's past, future and centres.";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        return unknowns.claimLivesOfAnyNumber() ? List.of(new Sweep(chain)) : List.of();
    }

    /**
     * Returns whether some records belong to no one life, so that each change to a life also changes their log density.
     */
    static boolean hasUnmarkedRecords(Chain chain) {
        return chain.factors().stream().anyMatch(f -> f instanceof JointFactor && f instanceof Coupling);
    }

    private static final class Sweep implements Update {
        private final Chain chain;
        private final Lives lives;
        private final PriorRedraw redraws;
        private final EntryAndBackPathUpdate pasts;
        private final CentreUpdate centres;
        private final @Nullable BirthDeathUpdate births;
        private final boolean unmarkedRecords;
        private final int[][] unknownTraits;

        Sweep(Chain chain) {
            this.chain = chain;
            lives = chain.lives();
            redraws = new PriorRedraw(chain);
            pasts = new EntryAndBackPathUpdate(chain);
            centres = new CentreUpdate(chain);
            births = chain.population().isUnbounded() ? new BirthDeathUpdate(chain, redraws) : null;
            unmarkedRecords = hasUnmarkedRecords(chain);
            List<Trait> traits = chain.traits();
            unknownTraits = IntStream.range(0, lives.seen())
                    .mapToObj(slot -> IntStream.range(0, traits.size())
                            .filter(k -> Double.isNaN(
                                    traits.get(k).known(lives.get(slot).animal())))
                            .toArray())
                    .toArray(int[][]::new);
        }

        @Override
        public void run(boolean adapting) {
            centres.setLearning(adapting);
            for (int slot = 0; slot < lives.seen(); slot++) {
                updateSeen(lives.get(slot));
            }
            if (births == null) {
                for (int slot = lives.seen(); slot < lives.size(); slot++) {
                    redraws.whole(lives.get(slot));
                    adjustUnseen(lives.get(slot));
                }
                return;
            }
            births.run();
            // At random, since the order of the slots says which lives are the older, and a scan in that order would
            // not keep the posterior.
            int unseen = lives.size() - lives.seen();
            for (int k = 0; k < unseen && unmarkedRecords; k++) {
                adjustUnseen(lives.get(lives.seen() + chain.random().nextInt(unseen)));
            }
        }

        @Override
        public void save(DataOutput out) throws IOException {
            centres.save(out);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            centres.restore(in);
        }

        private void updateSeen(Life life) {
            Animal animal = life.animal();
            boolean ended = animal.end() != null;
            centres.update(life, animal.firstAlive(), ended ? life.lastCentre() : animal.lastAlive());
            pasts.update(life, animal.firstAlive());
            if (!ended) {
                redraws.future(life, animal.lastAlive());
            }
            for (int index : unknownTraits[life.slot()]) {
                Trait trait = chain.traits().get(index);
                Life.Draft draft = chain.edit(life);
                draft.setTrait(index, trait.draw(draft, chain.random()));
                double proposal = trait.logDensity(life, life.opens()) - trait.logDensity(draft, life.opens());
                chain.offer(draft, chain.logRatio(draft) + proposal);
            }
        }

        /** Unmarked records can pin an unseen animal down, and then a whole new life is seldom accepted. */
        private void adjustUnseen(Life life) {
            if (unmarkedRecords && life.entry() != Life.NEVER) {
                switch (chain.random().nextInt(3)) {
                    case 0 -> centres.update(life, life.entry(), life.last());
                    case 1 -> pasts.update(life, life.last());
                    default -> redraws.future(life, life.entry());
                }
            }
        }
    }
}
