package scr.core.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import scr.api.model.LatentFactor;
import scr.api.model.Link;
import scr.api.model.Parameter;

/** The one implementation of {@link Parameter}. */
public final class Variable implements Parameter {
    private final String name;
    private final String block;
    private final Link link;
    private final double typical;
    private final double unit;
    private final boolean latent;
    private final @Nullable Prior prior;
    private Runnable[] listeners = {};
    private @Nullable IntPredicate sessions;
    private double linked;
    private double value;
    private long version;

    private Variable(
            String name, String block, Link link, double typical, double unit, @Nullable Prior prior, boolean latent) {
        this.name = name;
        this.block = block;
        this.link = link;
        this.typical = typical;
        this.unit = unit;
        this.prior = prior;
        this.latent = latent;
        linked = typical;
        value = link.inverse(typical);
    }

    /** Returns a parameter to estimate, whose chains start within about {@code unit} of {@code typical} (linked). */
    public static Variable free(String name, String block, Link link, double typical, double unit, Prior prior) {
        return new Variable(name, block, link, typical, unit, prior, false);
    }

    /** Returns a parameter that stays at a natural value. */
    public static Variable fixed(String name, String block, Link link, double value) {
        Variable variable = new Variable(name, block, link, link.apply(value), 1, null, false);
        variable.value = value;
        return variable;
    }

    /** Returns an unknown whose density a {@link LatentFactor} gives. */
    public static Variable latent(String name, String block) {
        return new Variable(name, block, Link.IDENTITY, 0, 1, null, true);
    }

    /** Calls a listener after every change of value; it should do no more than mark a cache as stale. */
    public void onChange(Runnable listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    /** Notes that it is a coefficient in these sessions. One never noted so is taken to matter in all. */
    public void addSessions(IntPredicate where) {
        sessions = sessions == null ? where : sessions.or(where);
    }

    boolean mattersIn(int t) {
        return sessions == null || sessions.test(t);
    }

    /** Sets the value on the link scale. */
    public void set(double to) {
        if (to != linked) {
            linked = to;
            value = link.inverse(to);
            version++;
            for (Runnable listener : listeners) {
                listener.run();
            }
        }
    }

    /** Returns the prior; none if it is fixed or latent. */
    public @Nullable Prior prior() {
        return prior;
    }

    /** Returns whether a linked value has a natural one that rounding keeps off the ends of its range. */
    boolean isRepresentable(double at) {
        return switch (link) {
            case IDENTITY -> Double.isFinite(at);
            case LOG -> Math.abs(at) < 100;
            case LOGIT -> at > -100 && at < 30;
            case CLOGLOG -> at > -100 && at < 100;
        };
    }

    /** Returns a plausible value on the link scale. */
    double typical() {
        return typical;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Link link() {
        return link;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double linked() {
        return linked;
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public double logPrior(double at) {
        return prior == null ? 0 : prior.logDensity(at);
    }

    @Override
    public boolean isFixed() {
        return prior == null && !latent;
    }

    @Override
    public boolean isLatent() {
        return latent;
    }

    @Override
    public String block() {
        return block;
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public String toString() {
        return name + " = " + value;
    }
}
