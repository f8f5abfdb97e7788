package scr.plugin.detection;

import java.util.List;
import scr.api.data.Habitat;
import scr.api.model.Context;
import scr.api.model.Curve;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Shape;
import scr.api.model.Visit;

/** Baseline times shape against distance, averaged over a spread of living animals, visits and directions. */
final class DetectionCurve {
    private static final int PAIRS = 32;
    private static final double FAINT = 0.005;

    /** The golden angle: its multiples cover the circle evenly. */
    private static final double TURN = Math.PI * (3 - Math.sqrt(5));

    private final Context context;
    private final Shape shape;
    private final Predictor baseline;
    private final List<Visit> visits;
    private final Point point = new Point();

    DetectionCurve(Context context, Shape shape, Predictor baseline, List<Visit> visits) {
        this.context = context;
        this.shape = shape;
        this.baseline = baseline;
        this.visits = visits;
    }

    /** Lays the curve out as far as detection reaches in the current state. */
    Curve layOut() {
        Habitat habitat = context.habitat();
        double widest = Math.hypot(habitat.xMax() - habitat.xMin(), habitat.yMax() - habitat.yMin());
        double reach = context.spacing();
        for (int k = 0; k < PAIRS; k++) {
            if (aim(k)) {
                reach = Math.max(reach, Math.min(shape.reach(FAINT), 6 * shape.spread()));
            }
        }
        List<Double> distances = Curve.between(0, Math.min(reach, widest));
        Rate rate = baseline.rate();
        return new Curve(
                "detection (" + rate.name() + ")",
                rate.meaning().replace(" at distance 0", "") + ", averaged over animals and visits",
                "distance from the activity centre" + (habitat.units().isEmpty() ? "" : " (" + habitat.units() + ")"),
                distances,
                List.of(),
                out -> average(distances, out));
    }

    private void average(List<Double> distances, double[] out) {
        double[] xs = new double[out.length];
        double[] ys = new double[out.length];
        double[] logShapes = new double[out.length];
        int pairs = 0;
        for (int k = 0; k < PAIRS; k++) {
            if (!aim(k)) {
                continue;
            }
            double x = point.life().x(point.session());
            double y = point.life().y(point.session());
            double east = Math.cos(k * TURN);
            double north = Math.sin(k * TURN);
            for (int i = 0; i < out.length; i++) {
                xs[i] = x + distances.get(i) * east;
                ys[i] = y + distances.get(i) * north;
            }
            shape.logShape(xs, ys, out.length, logShapes);
            double height = baseline.value(point);
            for (int i = 0; i < out.length; i++) {
                out[i] += height * Math.exp(logShapes[i]);
            }
            pairs++;
        }
        for (int i = 0; i < out.length; i++) {
            out[i] /= Math.max(1, pairs);
        }
    }

    /** Aims the shape at the k-th pair of a visit and an animal alive then; false if there is no such animal. */
    private boolean aim(int k) {
        if (visits.isEmpty()) {
            return false;
        }
        // A regular stride could fall in step with the rows of a grid, or with the occasions.
        Visit visit = visits.get((int) (visits.size() * ((k + 1) * TURN / (2 * Math.PI) % 1)));
        Lives lives = context.lives();
        int animals = Math.max(1, lives.seen());
        for (int tried = 0; tried < lives.size(); tried++) {
            Life life = lives.get((k * animals / PAIRS + tried) % lives.size());
            if (life.isAlive(visit.session())) {
                shape.aim(point.at(life, visit));
                return true;
            }
        }
        return false;
    }
}
