package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.random.RandomGenerator;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Sighting;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * Moves a seen animal's centres in the ways that exponential steps call for.
 *
 * <p>Their density has a pole at no movement, which ties consecutive centres together, and a long tail. An animal that
 * turns up far from where it was may thus have moved or only strayed, and a normal proposal aims between the two. Here
 * a run of centres is shifted as one, to near its neighbour in time, to near one of its captures, or by a
 * {@link RunShift}.
 */
final class StepUpdate implements Update {
    /** How often a run that starts in a session jumps. */
    private static final double JUMPS = 0.45;

    /** How often a run takes a random walk instead. */
    private static final double WALKS = 0.35;

    /** The extra jumps of a whole path, times the square of its captures. */
    private static final int EXCURSIONS = 18;

    private static final int MOST_EXCURSIONS = 6;

    /** The extra jumps for each session without a capture between two with one. */
    private static final int GAP_EXCURSIONS = 4;

    /** How many times wider most of those jumps are. */
    private static final double WIDE = 7;

    private static final int NARROW_ONE_IN = 3;

    private final Chain chain;
    private final RandomGenerator random;
    private final ExponentialSteps steps;
    private final RunShift shifts;
    private final UpdateAllocation rounds;

    /** The scale of the circular Cauchy proposal around a capture. */
    private final double scale;

    StepUpdate(Chain chain, ExponentialSteps steps) {
        this.chain = chain;
        this.steps = steps;
        random = chain.random();
        shifts = new RunShift(chain);
        rounds = new UpdateAllocation(chain.lives().seen());
        scale = 0.4 * steps.spacing();
    }

    @Override
    public void run(boolean adapting) {
        Lives lives = chain.lives();
        for (int slot = 0; slot < lives.seen(); slot++) {
            Life life = lives.get(slot);
            // Warm-up treats all alike, so that their speeds can be compared.
            for (int left = adapting ? 1 : (int) (rounds.of(slot) + random.nextDouble()); left > 0; left--) {
                update(life);
            }
            if (adapting) {
                observe(life);
            }
        }
        if (adapting) {
            rounds.learn();
        }
    }

    private void observe(Life life) {
        int first = life.animal().firstAlive();
        int sessions = life.animal().lastAlive() - first + 1;
        double x = 0;
        double y = 0;
        for (int t = first; t < first + sessions; t++) {
            x += life.x(t) / sessions;
            y += life.y(t) / sessions;
        }
        rounds.observe(life.slot(), x, y);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        rounds.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        rounds.restore(in);
    }

    private void update(Life life) {
        int first = life.firstCentre();
        int last = life.lastCentre();
        for (int t = first; t <= life.animal().lastAlive(); t++) {
            if (random.nextDouble() < JUMPS) {
                move(life, t, t < last && random.nextInt(3) == 0 ? endOfRun(t, last) : t);
            }
            if (t < last && random.nextBoolean()) {
                shifts.update(life, t, endOfRun(t, last));
            }
        }
        if (first < last) {
            shifts.update(life, first, last);
        }
        // An animal that is seldom caught may live among the traps or well outside them, and nowhere in between.
        int captures = captures(life, first, last);
        int excursions = captures == 0 ? 0 : Math.min(MOST_EXCURSIONS, EXCURSIONS / captures / captures);
        for (int k = 0; k < excursions; k++) {
            offerJump(life, first, last, WIDE);
        }
        leaveInGaps(life);
    }

    private int endOfRun(int from, int last) {
        return from + 1 + random.nextInt(last - from);
    }

    /** One that went uncaught for whole sessions was either missed among the traps or away from them. */
    private void leaveInGaps(Life life) {
        int lastCaught = life.animal().lastAlive();
        int t = life.firstCentre();
        while (++t < lastCaught) {
            int from = t;
            while (t < lastCaught && captures(life, t, t) == 0) {
                t++;
            }
            for (int k = 0; k < GAP_EXCURSIONS * (t - from); k++) {
                offerJump(life, from, random.nextBoolean() ? t - 1 : life.lastCentre(), WIDE);
            }
        }
    }

    private void offerJump(Life life, int from, int to, double widening) {
        Life.Draft draft = chain.edit(life);
        if (jump(draft, from, to, widening)) {
            double proposal = Math.log(density(life, from, to, widening) / density(draft, from, to, widening));
            chain.offer(draft, chain.logRatio(draft) + proposal);
        }
    }

    private void move(Life life, int from, int to) {
        if (random.nextDouble() < WALKS) {
            Life.Draft draft = chain.edit(life);
            double sd = scale * Math.exp(0.9 * random.nextGaussian());
            shift(draft, from, to, sd * random.nextGaussian(), sd * random.nextGaussian());
            chain.offer(draft, chain.logRatio(draft));
        } else {
            offerJump(life, from, to, 1);
        }
    }

    private static void shift(Life.Draft draft, int from, int to, double dx, double dy) {
        for (int t = from; t <= to; t++) {
            draft.setCentre(t, draft.x(t) + dx, draft.y(t) + dy);
        }
    }

    /** Shifts the run to near an anchor: with equal chances its past, its future or its captures, if it has them. */
    private boolean jump(Life.Draft draft, int from, int to, double widening) {
        boolean past = from > draft.firstCentre();
        boolean future = to < draft.lastCentre();
        int captures = captures(draft, from, to);
        int kinds = (past ? 1 : 0) + (future ? 1 : 0) + (captures > 0 ? 1 : 0);
        if (kinds == 0) {
            return false;
        }
        int kind = random.nextInt(kinds);
        double stretch = random.nextInt(NARROW_ONE_IN) == 0 ? 1 : widening;
        if (captures > 0 && kind == kinds - 1) {
            Sighting capture = capture(draft, from, to, random.nextInt(captures));
            double length = stretch * scale * Math.sqrt(Math.exp(2 * random.nextExponential()) - 1);
            land(draft, from, to, capture.session(), capture.x(), capture.y(), length);
        } else if (past && kind == 0) {
            double length = stretch * steps.spread(draft, from) * random.nextExponential();
            land(draft, from, to, from, draft.x(from - 1), draft.y(from - 1), length);
        } else {
            double length = stretch * steps.spread(draft, to + 1) * random.nextExponential();
            land(draft, from, to, to, draft.x(to + 1), draft.y(to + 1), length);
        }
        return true;
    }

    /** Shifts the run so that its centre in session {@code t} lies at a distance from (x, y), in any direction. */
    private void land(Life.Draft draft, int from, int to, int t, double x, double y, double length) {
        double dx = random.nextGaussian();
        double dy = random.nextGaussian();
        double stretch = length / Math.sqrt(dx * dx + dy * dy);
        shift(draft, from, to, x + stretch * dx - draft.x(t), y + stretch * dy - draft.y(t));
    }

    /** Returns the density with which {@link #jump} lands where the run is, up to a constant. */
    private double density(Life life, int from, int to, double widening) {
        double sum = 0;
        int captures = captures(life, from, to);
        for (int k = 0; k < captures; k++) {
            Sighting capture = capture(life, from, to, k);
            double dx = life.x(capture.session()) - capture.x();
            double dy = life.y(capture.session()) - capture.y();
            sum += mix(cauchy(dx, dy, scale), cauchy(dx, dy, widening * scale)) / captures;
        }
        return sum
                + (from > life.firstCentre() ? stepDensity(life, from, widening) : 0)
                + (to < life.lastCentre() ? stepDensity(life, to + 1, widening) : 0);
    }

    private static double cauchy(double dx, double dy, double scale) {
        double square = scale * scale + dx * dx + dy * dy;
        return scale / (2 * Math.PI * square * Math.sqrt(square));
    }

    private double stepDensity(Life life, int t, double widening) {
        double mean = steps.spread(life, t);
        double narrow = Math.exp(ExponentialSteps.logStep(life, t, mean));
        return widening == 1 ? narrow : mix(narrow, Math.exp(ExponentialSteps.logStep(life, t, widening * mean)));
    }

    private static double mix(double narrow, double wide) {
        return wide + (narrow - wide) / NARROW_ONE_IN;
    }

    private static int captures(Life life, int from, int to) {
        List<Sighting> sightings = life.animal().sightings();
        int count = 0;
        for (int i = 0; i < sightings.size(); i++) {
            count += isCapture(sightings.get(i), from, to) ? 1 : 0;
        }
        return count;
    }

    private static Sighting capture(Life life, int from, int to, int rank) {
        List<Sighting> sightings = life.animal().sightings();
        int i = -1;
        for (int left = rank; left >= 0; left -= isCapture(sightings.get(i), from, to) ? 1 : 0) {
            i++;
        }
        return sightings.get(i);
    }

    private static boolean isCapture(Sighting sighting, int from, int to) {
        return sighting.visit() != null && sighting.session() >= from && sighting.session() <= to;
    }
}
