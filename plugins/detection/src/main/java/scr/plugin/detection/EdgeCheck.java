package scr.plugin.detection;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Settings;
import scr.support.model.CentreQuadrature;

/** Checks that a buffer or a rectangle takes in nearly all the animals that the detectors could see. */
final class EdgeCheck {
    private static final String BUFFER = "habitat.buffer";
    private static final int NODES = 4900;
    private static final double ENLARGE_ABOVE = 0.003;
    private static final double WARN_ABOVE = 0.01;

    private EdgeCheck() {}

    static void register(Context context, LocalDetection detection) {
        Settings habitat = context.modelFile().table("habitat");
        // The edge of a map or a polygon may be a real one, such as a coast.
        if (habitat.has("grid") || habitat.has("polygon") || detection.reads(Axis.CROWD)) {
            return;
        }
        boolean automatic = !habitat.has("bounds") && !habitat.has("buffer");
        context.review(review -> {
            double share = shareOutside(context, detection);
            if (automatic && share > ENLARGE_ABOVE && review.revise(BUFFER, 1.5 * context.automatic(BUFFER, 0))) {
                return;
            }
            if (share > WARN_ABOVE && !context.population().isConditional()) {
                review.warn(
                        String.format(
                                Locale.ROOT,
                                "The buffer is too small: if the land beyond the habitat held animals too, about"
                                        + " %.0f%% of those detected would live there.",
                                100 * share),
                        "They are counted inside the habitat instead, so density comes out too high.",
                        "Widen 'buffer' or 'bounds' under [habitat], unless its edge is a real barrier.");
            }
        });
    }

    /** Returns the share of the integral of P(detected) that lies outside the habitat, at the current parameters. */
    private static double shareOutside(Context context, LocalDetection detection) {
        int t = detection.design().busiestSession();
        Habitat habitat = context.habitat().of(context.sessions().label(t));
        Life.Draft probe = context.lives().probe();
        probe.setSpan(t, t, 0);
        probe.setCentre(t, habitat.x(0), habitat.y(0));
        double margin = 4 * detection.spread(probe, t);
        CentreQuadrature nodes = CentreQuadrature.even(
                new Bounds(
                        habitat.xMin() - margin,
                        habitat.yMin() - margin,
                        habitat.xMax() + margin,
                        habitat.yMax() + margin),
                NODES);
        double[] weights = new double[NODES];
        nodes.weigh(new double[0], weights);
        ToDoubleFunction<Life> seen = life -> -Math.expm1(-detection.hazard(life, t));
        double all = nodes.average(weights, probe, t, seen);
        double outside = nodes.average(
                weights, probe, t, life -> habitat.cellAt(life.x(t), life.y(t)) >= 0 ? 0 : seen.applyAsDouble(life));
        return all > 0 ? outside / all : 0;
    }
}
