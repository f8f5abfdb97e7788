package scr.plugin.summaries;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Life;
import scr.api.model.Observation;
import scr.api.model.Point;
import scr.api.model.Shape;
import scr.api.model.Visit;
import scr.api.result.ModelState;
import scr.support.model.InputGraph;

/**
 * Shares an animal among regions by its use of space: the detection function of the model's first survey that has one,
 * taken as a density.
 */
final class SpaceUse {
    private static final int PLACES = 256;
    private static final double FAINTEST = 1e-4;

    /** A heavy tail is cut here, in spreads, so that enough places lie near the centre. */
    private static final double FURTHEST = 12;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Shape shape;
    private final @Nullable Visit[] visits;
    private final List<Zone.Area> areas;
    private final Point point = new Point();
    private final double[] east = IntStream.range(0, PLACES)
            .mapToDouble(k -> (k + 0.5) / PLACES * Math.cos(k * GOLDEN_ANGLE))
            .toArray();
    private final double[] north = IntStream.range(0, PLACES)
            .mapToDouble(k -> (k + 0.5) / PLACES * Math.sin(k * GOLDEN_ANGLE))
            .toArray();
    private final double[] xs = new double[PLACES];
    private final double[] ys = new double[PLACES];
    private final double[] weights = new double[PLACES];

    SpaceUse(ModelState model, List<Zone> zones) {
        Observation survey = survey(model);
        shape = new InputGraph().find(survey, Shape.class).get(0);
        areas = zones.stream().map(Zone::rasterised).toList();
        visits = new Visit[model.sessions().count()];
        for (int t = 0; t < visits.length && !survey.visits().isEmpty(); t++) {
            int session = t;
            Visit like = survey.visits().stream()
                    .min(Comparator.comparingInt(each -> Math.abs(each.session() - session)))
                    .orElseThrow();
            visits[t] = new Visit(
                    like.survey(),
                    like.index(),
                    t,
                    like.occasion(),
                    like.detector(),
                    like.x(),
                    like.y(),
                    like.effort());
        }
    }

    /** Returns the survey whose detection function is taken; a model without one is refused. */
    static Observation survey(ModelState model) {
        return model.surveys().values().stream()
                .filter(each -> !new InputGraph().find(each, Shape.class).isEmpty())
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        Location.of("--weight"),
                        "This model has no detection function to say how animals use space.",
                        "Leave --weight out."));
    }

    /** Writes the share of a life's use in session {@code t} that falls in each region. */
    void share(Life life, int t, double[] shares) {
        Visit visit = visits[t];
        shape.aim(visit == null ? point.at(life, t) : point.at(life, visit));
        double reach = Math.min(shape.reach(FAINTEST), FURTHEST * shape.spread());
        for (int k = 0; k < PLACES; k++) {
            xs[k] = life.x(t) + reach * east[k];
            ys[k] = life.y(t) + reach * north[k];
        }
        shape.logShape(xs, ys, PLACES, weights);
        double total = 0;
        for (int k = 0; k < PLACES; k++) {
            // The places lie on a spiral, evenly in radius, so each stands for an area in proportion to that.
            weights[k] = Math.exp(weights[k]) * (k + 0.5);
            total += weights[k];
        }
        for (int zone = 0; zone < shares.length; zone++) {
            Zone.Area area = areas.get(zone);
            double sum = 0;
            for (int k = 0; k < PLACES; k++) {
                sum += area.contains(xs[k], ys[k]) ? weights[k] : 0;
            }
            shares[zone] = total > 0 ? sum / total : area.contains(life.x(t), life.y(t)) ? 1 : 0;
        }
    }
}
