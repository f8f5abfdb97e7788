package scr.plugin.basics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Context;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.support.stats.StandardNormal;

/**
 * The log density of all centres under normal steps, from arrays that are gathered once for each state of the lives.
 */
final class StepTotals {
    /** A running product is folded into the log before it can leave the range of a double. */
    private static final double TINY = 1e-100;

    private final Context context;
    private final Intensity intensity;
    private final Predictor tau;
    private final @Nullable HabitatSteps steps;
    private final @Nullable EntryCentreDensity arrivals;
    private final Point point = new Point();
    private final Session[] sessions;
    private long livesVersion = Long.MIN_VALUE;
    private long intensityVersion = Long.MIN_VALUE;
    private double placeTerms;
    private int recruits;
    private double[] entryX = {};
    private double[] entryY = {};
    private int[] waits = {};

    /**
     * Creates it for a {@code tau} that varies by session at most, and unweighted steps in a rectangle, or free if
     * null.
     */
    StepTotals(
            Context context,
            Intensity intensity,
            Predictor tau,
            @Nullable HabitatSteps steps,
            @Nullable EntryCentreDensity arrivals) {
        this.context = context;
        this.intensity = intensity;
        this.tau = tau;
        this.steps = steps;
        this.arrivals = arrivals;
        sessions = new Session[context.sessions().count()];
    }

    static double squaredStep(Life life, int t) {
        double dx = life.x(t) - life.x(t - 1);
        double dy = life.y(t) - life.y(t - 1);
        return dx * dx + dy * dy;
    }

    /** Returns the log density of plain normal steps, from the sum of their squared lengths. */
    static double logPlain(double squares, int count, double sd) {
        double variance = sd * sd;
        return variance > 0 && variance < Double.POSITIVE_INFINITY
                ? -squares / (2 * variance) - count * (StandardNormal.LOG_TWO_PI + Math.log(variance))
                : Double.NEGATIVE_INFINITY;
    }

    double sum() {
        Lives lives = context.lives();
        if (livesVersion != lives.version() || intensityVersion != intensity.version()) {
            gather(lives);
        }
        double sum = placeTerms;
        for (int t = 1; t < sessions.length && sum > Double.NEGATIVE_INFINITY; t++) {
            Session session = sessions[t];
            if (session.count > 0) {
                double sd = tau.value(point.atCell(0, t - 1));
                sum += logPlain(session.squares, session.count, sd) + logScale(session, sd);
            }
        }
        return sum > Double.NEGATIVE_INFINITY ? sum + logArrivals() : sum;
    }

    /** Returns the log density of the recruits' first centres, relative to the uniform. */
    private double logArrivals() {
        if (arrivals == null) {
            return 0;
        }
        double sd = tau.value(point.atCell(0, 0));
        double log = 0;
        double product = 1;
        for (int k = 0; k < recruits; k++) {
            product *= arrivals.ratio(entryX[k], entryY[k], waits[k], sd);
            if (product < TINY || product > 1 / TINY) {
                log += Math.log(product);
                product = 1;
            }
        }
        return log + Math.log(product);
    }

    /** Returns minus the log of the steps' normalising constants. */
    private double logScale(Session session, double sd) {
        if (steps == null) {
            return 0;
        }
        double scale = 1 / sd;
        double log = 0;
        double product = 1;
        for (int k = 0; k < session.count; k++) {
            double mass = steps.massFromWithin(session.x[k], session.y[k], scale);
            if (!(mass > 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (mass < TINY || product < TINY) {
                log += Math.log(product);
                product = 1;
            }
            product *= mass;
        }
        return -log - Math.log(product);
    }

    private void gather(Lives lives) {
        if (livesVersion == Long.MIN_VALUE || waits.length < lives.size()) {
            int capacity = Math.max(lives.size(), 2 * waits.length);
            Arrays.setAll(sessions, t -> new Session(capacity));
            entryX = new double[capacity];
            entryY = new double[capacity];
            waits = new int[capacity];
        }
        for (Session session : sessions) {
            session.count = 0;
            session.squares = 0;
        }
        placeTerms = 0;
        recruits = 0;
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            int first = life.firstCentre();
            if (first <= life.lastCentre()) {
                placeTerms += intensity.logDensity(life, first);
                if (first > life.opens()) {
                    entryX[recruits] = life.x(first);
                    entryY[recruits] = life.y(first);
                    waits[recruits++] = first - life.opens();
                }
            }
            for (int t = first + 1; t <= life.lastCentre(); t++) {
                sessions[t].add(life, t);
                if (steps != null && !life.isInside(t)) {
                    placeTerms = Double.NEGATIVE_INFINITY;
                }
            }
        }
        livesVersion = lives.version();
        intensityVersion = intensity.version();
    }

    /** The steps that end in one session: where each began, and the sum of their squared lengths. */
    private static final class Session {
        final double[] x;
        final double[] y;
        int count;
        double squares;

        Session(int capacity) {
            x = new double[capacity];
            y = new double[capacity];
        }

        void add(Life life, int t) {
            x[count] = life.x(t - 1);
            y[count] = life.y(t - 1);
            count++;
            squares += squaredStep(life, t);
        }
    }
}
