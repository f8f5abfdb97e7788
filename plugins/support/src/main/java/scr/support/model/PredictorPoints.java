package scr.support.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Scope;
import scr.api.model.Visit;
import scr.api.result.ModelState;

/**
 * The places at which a predictor is evaluated, which show the values that its covariates take.
 *
 * @since 0.2.0
 */
public final class PredictorPoints {
    private static final int MOST_POINTS = 2000;

    private PredictorPoints() {}

    /** Returns an even sample of them for each session, in the model's current state. */
    public static List<Point> of(ModelState model, Predictor predictor) {
        // Only an animal has a trait or a crowd, so cells alone will not do.
        Scope scope = predictor.scope().kind() == Scope.Kind.CELLS
                        && !Set.of(Axis.SESSION, Axis.CELL).containsAll(predictor.axes())
                ? Scope.ANIMALS
                : predictor.scope();
        int sessions = model.sessions().count() - (scope.kind() == Scope.Kind.STEPS ? 1 : 0);
        List<Point> points = new ArrayList<>();
        for (int t = 0; t < sessions; t++) {
            int session = t;
            List<Life> alive = IntStream.range(0, model.lives().size())
                    .<Life>mapToObj(model.lives()::get)
                    .filter(life -> life.isAlive(session))
                    .toList();
            List<Visit> visits = scope.visits().stream()
                    .filter(visit -> visit.session() == session)
                    .toList();
            int places = switch (scope.kind()) {
                case SESSIONS -> 1;
                case CELLS -> model.habitat().cells();
                case ANIMALS, STEPS -> alive.size();
                case VISITS -> alive.isEmpty() ? 0 : visits.size();
            };
            int count = Math.min(places, MOST_POINTS);
            for (int k = 0; k < count; k++) {
                int place = (int) ((long) k * places / count);
                points.add(
                        switch (scope.kind()) {
                            case SESSIONS, CELLS -> new Point().atCell(place, t);
                            case ANIMALS, STEPS -> new Point().at(alive.get(place), t);
                            case VISITS -> new Point().at(alive.get(k % alive.size()), visits.get(place));
                        });
            }
        }
        return points;
    }
}
