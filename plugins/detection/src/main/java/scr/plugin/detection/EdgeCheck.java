package scr.plugin.detection;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Review;
import scr.api.model.Role;
import scr.api.model.Settings;
import scr.api.model.Visit;
import scr.support.model.CentreQuadrature;

/**
 * Checks that a buffer or a rectangle takes in nearly all the animals that the detectors could see. It looks at the
 * kind of animal and the session with the widest range, at the posterior's median of that range and at its upper limit.
 */
final class EdgeCheck {
    private static final String BUFFER = "habitat.buffer";
    private static final int NODES = 4900;
    private static final int DRAWS = 80;
    private static final int MOST_KINDS = 100;

    /** The share of the animals seen that may live outside, at the median: in the pilot run, and in the run itself. */
    private static final double ENLARGE_ABOVE = 0.003;

    private static final double WARN_ABOVE = 0.01;

    /** At the upper limit the share may be this many times as large. */
    private static final double UPPER_ALLOWANCE = 8;

    /** An upper limit further than this above the median comes from the prior, and no buffer would satisfy it. */
    private static final double MOST_ABOVE_MEDIAN = 2;

    /**
     * An automatic buffer stops growing at this many times the width of the array, which cannot measure wider ranges.
     */
    private static final double MOST_WIDTHS = 2.5;

    private final Context context;
    private final LocalDetection detection;
    private final Life.Draft probe;
    private final List<double[]> kinds;
    private final int[] sessions;
    private int session;

    private EdgeCheck(Context context, LocalDetection detection) {
        this.context = context;
        this.detection = detection;
        Lives lives = context.lives();
        probe = lives.probe();
        int traits = detection.reads(Axis.TRAIT) ? lives.factors(Role.TRAIT).size() : 0;
        kinds = IntStream.range(0, Math.min(lives.size(), Math.max(1, lives.seen())))
                .mapToObj(slot -> IntStream.range(0, traits)
                        .mapToObj(lives.get(slot)::trait)
                        .toList())
                .distinct()
                .limit(MOST_KINDS)
                .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        session = detection.design().busiestSession();
        sessions = IntStream.concat(
                        IntStream.of(session),
                        IntStream.range(
                                        0,
                                        detection.reads(Axis.SESSION)
                                                ? context.sessions().count()
                                                : 0)
                                .filter(t -> !detection.design().in(t).isEmpty()))
                .toArray();
    }

    static void register(Context context, LocalDetection detection) {
        Settings habitat = context.modelFile().table("habitat");
        // The edge of a map or a polygon may be a real one, such as a coast.
        if (!habitat.has("grid") && !habitat.has("polygon") && !detection.reads(Axis.CROWD)) {
            boolean automatic = !habitat.has("bounds") && !habitat.has("buffer");
            context.review(review -> {
                if ((automatic || !review.isPilot()) && context.lives().size() > 0) {
                    new EdgeCheck(context, detection).review(review, automatic);
                }
            });
        }
    }

    private void review(Review review, boolean automatic) {
        double[] spreads = IntStream.range(0, DRAWS)
                .mapToDouble(k -> review.atDraw((k + 0.5) / DRAWS, this::aimAtWidest))
                .toArray();
        List<Integer> order = IntStream.range(0, DRAWS)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> spreads[k]))
                .toList();
        int median = order.get(DRAWS / 2);
        int upper = order.subList(DRAWS / 2, DRAWS - DRAWS / 40).stream()
                .filter(k -> spreads[k] <= MOST_ABOVE_MEDIAN * spreads[median])
                .reduce(median, (first, second) -> second);
        double share = review.atDraw((median + 0.5) / DRAWS, this::shareOutside);
        double high = review.atDraw((upper + 0.5) / DRAWS, this::shareOutside);
        boolean outgrown = automatic && context.automatic(BUFFER, 0) > MOST_WIDTHS * arrayWidth();
        double limit = review.isPilot() ? ENLARGE_ABOVE : WARN_ABOVE;
        if ((share <= limit && high <= UPPER_ALLOWANCE * limit)
                || (automatic && !outgrown && review.revise(BUFFER, 1.5 * context.automatic(BUFFER, 0)))
                || context.population().isConditional()) {
            return;
        }
        review.warn(
                String.format(
                        Locale.ROOT,
                        "The buffer is too small: if the land beyond the habitat held animals too, about %.0f%% of those detected%s would live there, and up to %.0f%%.",
                        100 * share,
                        kinds.size() > 1 ? ", among the kind that ranges furthest," : "",
                        100 * Math.max(share, high)),
                "They are counted inside the habitat instead, so density comes out too high.",
                outgrown
                        ? "The animals range too widely for this array to measure, so a wider buffer would not help: state a prior for sigma."
                        : "Widen 'buffer' or 'bounds' under [habitat], unless its edge is a real barrier.");
    }

    private double arrayWidth() {
        Bounds array = Bounds.around(detection.design().in(session).stream()
                .flatMapToDouble(visit -> DoubleStream.of(visit.x(), visit.y()))
                .toArray());
        return Math.hypot(array.width(), array.height());
    }

    /**
     * Gives the probe the traits and session with the widest range at the current parameters, and returns that range.
     */
    private double aimAtWidest() {
        double widest = -1;
        double[] chosen = kinds.get(0);
        for (int t : sessions) {
            for (double[] kind : kinds) {
                double spread = aim(kind, t);
                if (spread > widest) {
                    widest = spread;
                    chosen = kind;
                    session = t;
                }
            }
        }
        return aim(chosen, session);
    }

    private double aim(double[] kind, int t) {
        Visit visit = detection.design().in(t).get(0);
        probe.setSpan(t, t, 0);
        probe.setCentre(t, visit.x(), visit.y());
        for (int k = 0; k < kind.length; k++) {
            probe.setTrait(k, kind[k]);
        }
        return detection.spread(probe, t);
    }

    /** Returns the share of the integral of P(detected) that lies outside the habitat, at the current parameters. */
    private double shareOutside() {
        double margin = 4 * aimAtWidest();
        Habitat habitat = context.habitat().of(context.sessions().label(session));
        CentreQuadrature nodes = CentreQuadrature.even(
                new Bounds(
                        habitat.xMin() - margin,
                        habitat.yMin() - margin,
                        habitat.xMax() + margin,
                        habitat.yMax() + margin),
                NODES);
        double[] weights = new double[NODES];
        nodes.weigh(new double[0], weights);
        double[] outside = {0};
        double all = nodes.average(weights, probe, session, life -> {
            double seen = -Math.expm1(-detection.hazard(life, session));
            outside[0] += habitat.cellAt(life.x(session), life.y(session)) < 0 ? seen / NODES : 0;
            return seen;
        });
        return all > 0 ? outside[0] / all : 0;
    }
}
