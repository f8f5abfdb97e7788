package scr.plugin.integrated;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import scr.api.model.Context;
import scr.api.model.Detections;
import scr.api.model.LifeFactor;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Visit;
import scr.api.model.Visits;

/** Warns of visits that are in a marked survey too, where one encounter would count as evidence twice. */
final class DoubleCounting {
    private record Event(String detector, double x, double y, int session, String occasion) {
        static Event of(Visit visit, Visits visits) {
            String occasion = visits.occasions().get(visit.occasion());
            return new Event(visit.detector(), visit.x(), visit.y(), visit.session(), occasion);
        }
    }

    private DoubleCounting() {}

    static void check(Context context, Records records) {
        context.onStart(() -> {
            for (LifeFactor factor : context.lives().factors(Role.RECORD)) {
                if (factor instanceof Observation marked && !marked.visits().isEmpty()) {
                    String survey = marked.visits().get(0).survey();
                    context.service(Detections.class)
                            .designOf(survey)
                            .ifPresent(design -> compare(context, records, survey, design));
                }
            }
        });
    }

    private static void compare(Context context, Records records, String survey, Visits marked) {
        Set<Event> events =
                marked.all().stream().map(visit -> Event.of(visit, marked)).collect(Collectors.toSet());
        List<Event> twice = records.visits().all().stream()
                .filter(visit -> records.value(visit) != Records.MISSING)
                .map(visit -> Event.of(visit, records.visits()))
                .filter(events::contains)
                .toList();
        if (!twice.isEmpty()) {
            Event first = twice.get(0);
            context.warn(
                    "Surveys '" + survey + "' and '" + context.settings().name() + "' share " + twice.size()
                            + " of their visits, such as detector " + first.detector() + " in session "
                            + context.sessions().label(first.session()) + ", occasion " + first.occasion() + ".",
                    "If both hold the same encounters, those are counted twice and the intervals are too narrow.",
                    "Keep each visit in one survey: give '" + survey + "' an effort table, or remove the rows.");
        }
    }
}
