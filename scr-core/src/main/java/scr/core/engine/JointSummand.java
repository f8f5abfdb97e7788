package scr.core.engine;

import scr.api.model.Coupling;
import scr.api.model.JointFactor;

/** A joint factor, which keeps whatever it needs itself. */
record JointSummand(JointFactor factor) implements Summand {
    @Override
    public double settled() {
        return trial();
    }

    @Override
    public double trial() {
        return Summand.checked(factor, factor.logDensity());
    }

    @Override
    public void settle(boolean atLastTrial) {}

    @Override
    public boolean isCheap() {
        return !(factor instanceof Coupling);
    }
}
