package scr.plugin.samplers;

import java.util.random.RandomGenerator;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Observation;
import scr.api.sampling.Chain;

/** Proposes each centre from the normal distribution that its records and its neighbours in time imply. */
final class Centres {
    /** How often a random walk stands in, which frees a centre from the tails that the guide underrates. */
    private static final double WALKS = 0.08;

    private static final double SHIFTS = 0.1;

    private final Chain chain;
    private final RandomGenerator random;
    private final Movement movement;
    private final Guide guide = new Guide();
    private final boolean guideReadsPlace;
    private final double extent;

    Centres(Chain chain) {
        this.chain = chain;
        random = chain.random();
        movement = chain.population().movement();
        guideReadsPlace =
                chain.factors().stream().filter(Observation.class::isInstance).anyMatch(Centres::readsPlace);
        extent = Math.sqrt(chain.habitat().area());
    }

    private static boolean readsPlace(Input node) {
        return node instanceof Covariate covariate
                ? covariate.axes().contains(Axis.CELL) || covariate.axes().contains(Axis.CROWD)
                : node.inputs().stream().anyMatch(Centres::readsPlace);
    }

    /** Updates the centres from one session to another, or all of them together if they cannot move apart. */
    void update(Life life, int from, int to) {
        int first = life.firstCentre();
        int last = life.lastCentre();
        if (first == last || movement.spread(life, first + 1) == 0) {
            move(life, first, last);
            return;
        }
        for (int t = from; t <= to; t++) {
            move(life, t, t);
        }
        if (random.nextDouble() < SHIFTS) {
            shift(life);
        }
    }

    /** Moves the centres of some sessions, which are all at one place, to another. */
    private void move(Life life, int from, int to) {
        aim(life, from, to);
        double precision = guide.precision();
        boolean walks = precision == 0 || random.nextDouble() < WALKS;
        double sd = precision == 0 ? extent / 20 : 1 / Math.sqrt(precision);
        double stretch = walks ? Math.exp(random.nextGaussian()) : 1;
        double dx = random.nextGaussian();
        double dy = random.nextGaussian();
        double x = (walks ? life.x(from) : guide.x()) + stretch * sd * dx;
        double y = (walks ? life.y(from) : guide.y()) + stretch * sd * dy;
        Life.Draft draft = chain.edit(life);
        for (int t = from; t <= to; t++) {
            draft.setCentre(t, x, y);
        }
        double ratio = chain.logRatio(draft);
        if (ratio == Double.NEGATIVE_INFINITY) {
            return;
        }
        if (guideReadsPlace && precision > 0) {
            aim(draft, from, to);
            ratio += Math.log(guide.precision() / precision);
        }
        if (precision > 0) {
            double backX = (life.x(from) - (walks ? x : guide.x())) / stretch;
            double backY = (life.y(from) - (walks ? y : guide.y())) / stretch;
            ratio += (dx * dx + dy * dy - guide.precision() * (backX * backX + backY * backY)) / 2;
        }
        chain.offer(draft, ratio);
    }

    private void aim(Life life, int from, int to) {
        guide.clear();
        for (int t = from; t <= to; t++) {
            chain.guide(life, t, guide);
        }
        if (from > life.firstCentre()) {
            pull(life, from - 1, movement.spread(life, from));
        }
        if (to < life.lastCentre()) {
            pull(life, to + 1, movement.spread(life, to + 1));
        }
    }

    private void pull(Life life, int neighbour, double spread) {
        guide.pull(life.x(neighbour), life.y(neighbour), 1 / (spread * spread));
    }

    /** Shifts the whole track, which short steps would otherwise hold in place. */
    private void shift(Life life) {
        aim(life, life.firstCentre(), life.lastCentre());
        boolean guided = guide.precision() > 0 && !guideReadsPlace;
        double sd = guided ? 1.5 / Math.sqrt(guide.precision()) : extent / 50 * Math.exp(random.nextGaussian());
        double dx = sd * random.nextGaussian();
        double dy = sd * random.nextGaussian();
        Life.Draft draft = chain.edit(life);
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
            draft.setCentre(t, life.x(t) + dx, life.y(t) + dy);
        }
        chain.offer(draft, chain.logRatio(draft));
    }
}
