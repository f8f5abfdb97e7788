package scr.plugin.robustdesign;

import java.util.random.RandomGenerator;
import scr.api.model.Guide;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * Moves a seen animal's centres in the ways that exponential steps call for. Their density has a pole at no movement,
 * which a normal proposal seldom enters and seldom leaves, and which ties consecutive centres together.
 */
final class StepUpdate implements Update {
    private final Chain chain;
    private final RandomGenerator random;
    private final ExponentialSteps steps;
    private final Guide guide = new Guide();

    StepUpdate(Chain chain, ExponentialSteps steps) {
        this.chain = chain;
        this.steps = steps;
        random = chain.random();
    }

    @Override
    public void run(boolean adapting) {
        Lives lives = chain.lives();
        for (int slot = 0; slot < lives.seen(); slot++) {
            Life life = lives.get(slot);
            int first = life.firstCentre();
            int last = life.lastCentre();
            for (int t = first; first < last && t <= life.animal().lastAlive(); t++) {
                hop(life, t);
            }
            for (int t = first; t < life.animal().lastAlive(); t++) {
                if (random.nextBoolean()) {
                    shift(life, t, t + 1 + random.nextInt(last - t));
                }
            }
        }
    }

    /** Proposes a centre as a step from one of its neighbours in time. */
    private void hop(Life life, int t) {
        boolean back = t == life.firstCentre() || (t < life.lastCentre() && random.nextBoolean());
        int from = back ? t + 1 : t - 1;
        Life.Draft draft = chain.edit(life);
        double length = steps.spread(life, Math.max(t, from)) * random.nextExponential();
        ExponentialSteps.step(draft, from, t, length, random);
        chain.offer(draft, chain.logRatio(draft) + Math.log(hopDensity(life, t) / hopDensity(draft, t)));
    }

    private double hopDensity(Life life, int t) {
        return (t > life.firstCentre() ? stepDensity(life, t) : 0)
                + (t < life.lastCentre() ? stepDensity(life, t + 1) : 0);
    }

    private double stepDensity(Life life, int t) {
        return Math.exp(ExponentialSteps.logStep(life, t, steps.spread(life, t)));
    }

    /** Shifts the centres of several sessions together, by about as much as their records allow. */
    private void shift(Life life, int from, int to) {
        double sd = reach(life, from, to);
        if (sd == Double.POSITIVE_INFINITY) {
            return;
        }
        double dx = random.nextGaussian();
        double dy = random.nextGaussian();
        Life.Draft draft = chain.edit(life);
        for (int t = from; t <= to; t++) {
            draft.setCentre(t, life.x(t) + sd * dx, life.y(t) + sd * dy);
        }
        // The reach differs at the new place if detection reads the habitat.
        double ratio = sd / reach(draft, from, to);
        double proposal = 2 * Math.log(ratio) + (dx * dx + dy * dy) * (1 - ratio * ratio) / 2;
        chain.offer(draft, chain.logRatio(draft) + proposal);
    }

    private double reach(Life life, int from, int to) {
        guide.clear();
        for (int t = from; t <= to; t++) {
            chain.guide(life, t, guide);
        }
        return 1.5 / Math.sqrt(guide.precision());
    }
}
