package scr.plugin.robustdesign;

import java.util.random.RandomGenerator;
import scr.api.model.Guide;
import scr.api.model.Life;
import scr.api.sampling.Chain;

/** Shifts a run of centres as one, by a draw from a t distribution around the shift that suits their captures best. */
final class RunShift {
    private final Chain chain;
    private final RandomGenerator random;
    private final Guide session = new Guide();
    private final Guide shift = new Guide();

    RunShift(Chain chain) {
        this.chain = chain;
        random = chain.random();
    }

    void update(Life life, int from, int to) {
        aim(life, from, to);
        if (shift.precision() == 0) {
            return;
        }
        double spread = Math.sqrt(2 / (random.nextExponential() + random.nextExponential()) / shift.precision());
        double dx = shift.x() + spread * random.nextGaussian();
        double dy = shift.y() + spread * random.nextGaussian();
        double forth = density(dx, dy);
        Life.Draft draft = chain.edit(life);
        for (int t = from; t <= to; t++) {
            draft.setCentre(t, life.x(t) + dx, life.y(t) + dy);
        }
        double ratio = chain.logRatio(draft);
        if (ratio > Double.NEGATIVE_INFINITY) {
            aim(draft, from, to);
            chain.offer(draft, ratio + Math.log(density(-dx, -dy) / forth));
        }
    }

    private void aim(Life life, int from, int to) {
        shift.clear();
        for (int t = from; t <= to; t++) {
            session.clear();
            chain.guide(life, t, session);
            if (session.precision() > 0) {
                shift.pull(session.x() - life.x(t), session.y() - life.y(t), session.precision());
            }
        }
    }

    /** Returns the density of a shift, with 4 degrees of freedom and up to a constant. */
    private double density(double dx, double dy) {
        double base = 4 + shift.precision() * (Math.pow(dx - shift.x(), 2) + Math.pow(dy - shift.y(), 2));
        return shift.precision() / (base * base * base);
    }
}
