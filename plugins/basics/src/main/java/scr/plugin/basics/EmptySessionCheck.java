package scr.plugin.basics;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.Context;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Sessions;
import scr.api.model.Visit;

/**
 * Warns of a session that counts as sampled, but was more likely skipped: it has no captures where others have many.
 */
final class EmptySessionCheck {
    /** With fewer captures than this in the average session, none at all is no surprise. */
    private static final int MANY = 5;

    private EmptySessionCheck() {}

    static void warn(Context context) {
        Lives lives = context.lives();
        Sessions sessions = context.sessions();
        List<Visit> captures = IntStream.range(0, lives.seen())
                .mapToObj(slot -> lives.get(slot).animal().sightings())
                .flatMap(List::stream)
                .flatMap(sighting -> Stream.ofNullable(sighting.visit()))
                .toList();
        for (LifeFactor factor : lives.factors(Role.RECORD)) {
            if (factor instanceof Observation observation
                    && !observation.visits().isEmpty()) {
                String survey = observation.visits().get(0).survey();
                Set<Integer> silent = new TreeSet<>();
                observation.visits().forEach(visit -> silent.add(visit.session()));
                List<Visit> own = captures.stream()
                        .filter(visit -> visit.survey().equals(survey))
                        .toList();
                if (own.size() >= MANY * silent.size()) {
                    own.forEach(visit -> silent.remove(visit.session()));
                    silent.forEach(t -> context.warn(
                            "Survey '" + survey + "' counts as sampled in session " + sessions.label(t)
                                    + ", but has no captures there.",
                            "If it was not in fact sampled, detection and survival come out too low.",
                            "In that case give it an 'effort' table that lists only the sessions sampled."));
                }
            }
        }
    }
}
