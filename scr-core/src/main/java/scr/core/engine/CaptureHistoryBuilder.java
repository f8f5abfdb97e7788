package scr.core.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.model.Animal;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/** Gathers the surveys' sightings into animals, and refuses histories that cannot have happened. */
final class CaptureHistoryBuilder {
    private static final Comparator<Sighting> IN_ORDER = Comparator.comparingInt(Sighting::session)
            .thenComparing(Sighting::survey)
            .thenComparingInt(s -> s.visit() == null ? -1 : s.visit().index());

    private final Sessions sessions;
    private final Map<String, List<Sighting>> byId = new HashMap<>();

    CaptureHistoryBuilder(Sessions sessions) {
        this.sessions = sessions;
    }

    void add(String individual, Sighting sighting) {
        byId.computeIfAbsent(individual, id -> new ArrayList<>()).add(sighting);
    }

    /** Returns the animals in the order of their IDs; with {@code bySession}, one for each ID and session. */
    List<Animal> animals(boolean bySession) {
        Problems problems = new Problems();
        List<Animal> animals = new ArrayList<>();
        byId.entrySet().stream().sorted(Map.Entry.comparingByKey(Names.NATURAL)).forEach(entry -> {
            String id = entry.getKey();
            List<Sighting> sightings = entry.getValue();
            sightings.sort(IN_ORDER);
            Collection<List<Sighting>> histories = sightings.stream()
                    .collect(Collectors.groupingBy(s -> bySession ? s.session() : 0, TreeMap::new, Collectors.toList()))
                    .values();
            for (List<Sighting> history : histories) {
                check(id, history, problems);
                Animal animal = new Animal(id);
                history.forEach(animal::add);
                animals.add(animal);
            }
        });
        problems.throwIfAny();
        return animals;
    }

    private void check(String id, List<Sighting> history, Problems problems) {
        Sighting end = history.stream()
                .filter(s -> s.kind() != Sighting.Kind.ALIVE)
                .findFirst()
                .orElse(null);
        if (end == null) {
            return;
        }
        String ended = "its death or removal in session " + sessions.label(end.session()) + " (" + place(end) + ")";
        if (end.kind() == Sighting.Kind.DEAD && end.session() == 0) {
            problems.add(
                    place(end),
                    "Individual '" + id + "' is dead in the first session, so it was never alive during the study.",
                    "Give the first session at which it was dead, or remove the row.");
        }
        List<Sighting> others = new ArrayList<>(history);
        others.remove(end);
        for (Sighting other : others) {
            if (other.kind() != Sighting.Kind.ALIVE) {
                problems.add(
                        place(other),
                        "Individual '" + id + "' dies here and also has " + ended + ".",
                        "Keep one of the two rows, or correct the ID.");
            } else if (isAfter(other, end)) {
                problems.add(
                        place(other),
                        "Individual '" + id + "' is captured in session " + sessions.label(other.session()) + ", after "
                                + ended + ".",
                        "Correct the ID, the session or the occasion in one of the two rows.");
            }
        }
    }

    private static boolean isAfter(Sighting capture, Sighting end) {
        if (capture.session() != end.session()) {
            return capture.session() > end.session();
        }
        Visit at = capture.visit();
        Visit last = end.visit();
        // A carcass's session is the first in which the animal was dead; occasions compare within a survey only.
        return last == null || (at != null && at.survey().equals(last.survey()) && at.occasion() > last.occasion());
    }

    private static Location place(Sighting sighting) {
        Location source = sighting.source();
        return source != null ? source : new Location("survey." + sighting.survey(), 0);
    }
}
