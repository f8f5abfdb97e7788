package scr.plugin.samplers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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
final class CentreUpdate {
    /** How often a random walk stands in, which still moves a centre whose guide is far off. */
    private static final double WALKS = 0.05;

    /** How often the guide is widened instead of corrected, in case warm-up saw only one of a centre's modes. */
    private static final double WIDE = 0.05;

    private static final double SHIFTS = 0.1;

    private final Chain chain;
    private final RandomGenerator random;
    private final Movement movement;
    private final Guide guide = new Guide();
    private final GuideCorrections corrections;
    private final WideProposalTuner wideProposals;
    private final boolean guideReadsPlace;
    private final double extent;
    private boolean learning;

    CentreUpdate(Chain chain) {
        this.chain = chain;
        random = chain.random();
        movement = chain.population().movement();
        guideReadsPlace =
                chain.factors().stream().filter(Observation.class::isInstance).anyMatch(CentreUpdate::readsPlace);
        corrections = new GuideCorrections(chain.lives());
        wideProposals = new WideProposalTuner(chain.lives().seen());
        extent = Math.sqrt(chain.habitat().area()
                / (chain.habitat().isBySession() ? chain.lives().probe().closes() + 1 : 1));
    }

    private static boolean readsPlace(Input node) {
        return node instanceof Covariate covariate
                ? covariate.axes().contains(Axis.CELL) || covariate.axes().contains(Axis.CROWD)
                : node.inputs().stream().anyMatch(CentreUpdate::readsPlace);
    }

    void save(DataOutput out) throws IOException {
        corrections.save(out);
        wideProposals.save(out);
    }

    void restore(DataInput in) throws IOException {
        corrections.restore(in);
        wideProposals.restore(in);
    }

    void setLearning(boolean adapting) {
        learning = adapting;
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
        // A path that moves as one has one entry, whichever session it starts in.
        boolean whole = isWhole(life, from, to);
        int entry = corrections.of(life, whole ? life.opens() : from);
        int turns = corrections.turns(entry);
        // A centre that often refuses tends to have several modes, so most of its extra updates look for those.
        for (int turn = turns + (whole ? wideProposals.leaps(life.slot(), learning) : 0); turn > 0; turn--) {
            aim(life, from, to);
            double choice = random.nextDouble();
            if (guide.precision() == 0 || choice < WALKS) {
                walk(life, from, to, guide.precision());
            } else if (choice < WALKS + WIDE || turn > (turns + 3) / 4) {
                jump(life, from, to, entry, GuideCorrections.WIDE);
            } else {
                boolean accepted = jump(life, from, to, entry, entry);
                if (learning) {
                    corrections.learn(entry, accepted);
                }
            }
        }
    }

    private static boolean isWhole(Life life, int from, int to) {
        return from == life.firstCentre() && to == life.lastCentre();
    }

    /**
     * Proposes from the guide, which is already aimed; returns whether that was accepted.
     *
     * @param own the centre's entry in the corrections
     * @param used the entry that shapes this proposal
     */
    private boolean jump(Life life, int from, int to, int own, int used) {
        double precision = guide.precision();
        double root = Math.sqrt(precision);
        if (learning) {
            corrections.learn(used, (life.x(from) - guide.x()) * root, (life.y(from) - guide.y()) * root);
        }
        // Student's t with 6 degrees of freedom: a normal's tails would trap a centre under any heavier shape.
        double stretch =
                Math.sqrt(3 / (random.nextExponential() + random.nextExponential() + random.nextExponential()));
        double first = stretch * random.nextGaussian();
        double second = stretch * random.nextGaussian();
        double x = corrections.x(used, first);
        double y = corrections.y(used, first, second);
        Life.Draft draft = place(life, from, to, guide.x() + x / root, guide.y() + y / root);
        double ratio = chain.logRatio(draft);
        if (ratio == Double.NEGATIVE_INFINITY) {
            return false;
        }
        if (guideReadsPlace) {
            aim(draft, from, to);
            root = Math.sqrt(guide.precision());
            ratio += Math.log(guide.precision() / precision);
        }
        double backX = (life.x(from) - guide.x()) * root;
        double backY = (life.y(from) - guide.y()) * root;
        double proposal = logReturn(first * first + second * second, corrections.squaredNoise(used, backX, backY));
        if (learning && used != own && isWhole(life, from, to)) {
            double usual = logReturn(corrections.squaredNoise(own, x, y), corrections.squaredNoise(own, backX, backY));
            wideProposals.learn(life.slot(), ratio + proposal, ratio + usual);
        }
        return chain.offer(draft, ratio + proposal);
    }

    /** Returns log q(back) - log q(forth) under the t distribution, from the squared noise of each. */
    private static double logReturn(double forth, double back) {
        return 4 * Math.log((6 + forth) / (6 + back));
    }

    private void walk(Life life, int from, int to, double precision) {
        double sd = scale(precision) * Math.exp(random.nextGaussian());
        Life.Draft draft = place(
                life, from, to, life.x(from) + sd * random.nextGaussian(), life.y(from) + sd * random.nextGaussian());
        chain.offer(draft, chain.logRatio(draft));
    }

    /** Returns the size of a symmetric step, which must not depend on where the centre is. */
    private double scale(double precision) {
        boolean guided = precision > 0 && !guideReadsPlace;
        return guided ? 1 / Math.sqrt(precision) : extent / 40 * Math.exp(random.nextGaussian());
    }

    private Life.Draft place(Life life, int from, int to, double x, double y) {
        Life.Draft draft = chain.edit(life);
        for (int t = from; t <= to; t++) {
            draft.setCentre(t, x, y);
        }
        return draft;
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

    /** Shifts the whole path, which short steps would otherwise hold in place. */
    private void shift(Life life) {
        aim(life, life.firstCentre(), life.lastCentre());
        double sd = 1.5 * scale(guide.precision());
        double dx = sd * random.nextGaussian();
        double dy = sd * random.nextGaussian();
        Life.Draft draft = chain.edit(life);
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
            draft.setCentre(t, life.x(t) + dx, life.y(t) + dy);
        }
        chain.offer(draft, chain.logRatio(draft));
    }
}
