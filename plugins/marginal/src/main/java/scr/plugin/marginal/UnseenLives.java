package scr.plugin.marginal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.model.Survival;
import scr.api.sampling.Chain;

/**
 * Draws the unseen animals anew and exactly: whole lives from the model, of which those that would be seen are dropped.
 */
final class UnseenLives {
    private final ModelStructure model;
    private final Chain chain;
    private final Lives lives;
    private final Population population;
    private final RandomGenerator random;
    private final Life outsider;
    private final @Nullable Survival survival;

    UnseenLives(ModelStructure model, RandomGenerator random) {
        this.model = model;
        chain = model.chain();
        lives = chain.lives();
        population = chain.population();
        this.random = random;
        outsider = lives.probe();
        survival = population.survival().orElse(null);
    }

    void draw() {
        if (population.isUnbounded()) {
            drawPoisson();
            return;
        }
        for (int slot = lives.seen(); slot < lives.size(); slot++) {
            Life.Draft draft = chain.edit(lives.get(slot));
            boolean kept = false;
            while (!kept) {
                kept = drawOneOfM(draft);
            }
            chain.offer(draft, 0);
        }
    }

    private void drawPoisson() {
        for (int slot = lives.size() - 1; slot >= lives.seen(); slot--) {
            Life.Draft draft = chain.edit(lives.get(slot));
            draft.setSpan(Life.NEVER, -1, 0);
            chain.offer(draft, 0);
        }
        for (int t = 0; t < model.sessions(); t++) {
            double mean = population.expectedEntries(outsider, t);
            for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                Life.Draft draft = chain.edit(chain.vacancy(t));
                if (drawEntrant(draft, t)) {
                    chain.offer(draft, 0);
                }
            }
        }
        chain.dropVacancies();
    }

    /** Adds them to a list of the seen lives instead, where all lives open in the first session. */
    void addCopies(List<Life> drawn) {
        Life.Draft probe = lives.probe();
        while (!population.isUnbounded() && drawn.size() < lives.size()) {
            if (drawOneOfM(probe)) {
                drawn.add(lives.copy(probe));
            }
        }
        for (int t = 0; population.isUnbounded() && t < model.sessions(); t++) {
            double mean = population.expectedEntries(outsider, t);
            for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                probe.setSpan(Life.NEVER, -1, 0);
                if (drawEntrant(probe, t)) {
                    drawn.add(lives.copy(probe));
                }
            }
        }
    }

    /** Draws a life that enters in session {@code t}, and returns whether it goes unseen. */
    private boolean drawEntrant(Life.Draft draft, int t) {
        drawTraits(draft);
        draft.setSpan(t, t, 0);
        return model.movement().draw(draft, t, random) && goesUnseen(draft);
    }

    /** Draws a life, and returns whether it goes unseen. */
    private boolean drawOneOfM(Life.Draft draft) {
        draft.setSpan(Life.NEVER, -1, 0);
        drawTraits(draft);
        int t = draft.opens();
        for (; t <= draft.closes() && random.nextDouble() >= population.entry(draft, t); t++) {
            if (draft.hasCentre(t) && !model.movement().draw(draft, t, random)) {
                return false;
            }
        }
        if (t > draft.closes()) {
            return true;
        }
        draft.setSpan(t, t, 0);
        for (int u = model.isEntryPlaced() ? t : draft.firstCentre(); u <= t; u++) {
            if (!model.movement().draw(draft, u, random)) {
                return false;
            }
        }
        return goesUnseen(draft);
    }

    private void drawTraits(Life.Draft draft) {
        for (int k = 0; k < chain.traits().size(); k++) {
            draft.setTrait(k, chain.traits().get(k).draw(draft, random));
        }
    }

    /** Follows a life from its entry, and stops as soon as it is seen. */
    private boolean goesUnseen(Life.Draft draft) {
        double allowed = random.nextExponential();
        for (int t = draft.entry(); ; t++) {
            allowed += chain.logDensity(Role.RECORD, draft, t);
            if (allowed < 0 || t == draft.closes() || survival == null) {
                return allowed >= 0;
            }
            int fate = survival.draw(draft, t, random);
            if (fate != Survival.SURVIVES) {
                draft.setSpan(draft.entry(), t, fate);
                return allowed + chain.logDensity(Role.RECOVERY, draft, t + 1) >= 0;
            }
            draft.setSpan(draft.entry(), t + 1, 0);
            if (!model.movement().draw(draft, t + 1, random)) {
                return false;
            }
        }
    }
}
