package scr.plugin.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.model.Animal;
import scr.api.model.Observation;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.result.ModelState;

/**
 * The records that a model's likelihood speaks of. Covariates, habitat, row order and the names of files and surveys
 * are no part of them, so models may differ in all of those.
 */
final class DataFingerprint {
    private final List<Boolean> conditional;
    private final List<String> individuals = new ArrayList<>();
    private final List<List<String>> histories = new ArrayList<>();
    private final List<String> visits;
    private final List<String> unmarked;

    /** Takes the records of a model. */
    DataFingerprint(ModelState model) {
        conditional =
                List.of(model.population().isConditional(), model.population().dividesByFirstCapture());
        Sessions sessions = model.sessions();
        for (int slot = 0; slot < model.lives().seen(); slot++) {
            Animal animal = model.lives().get(slot).animal();
            individuals.add(animal.id());
            histories.add(describe(animal.sightings().stream(), sessions));
        }
        Collection<Observation> surveys = model.surveys().values();
        visits = surveys.stream()
                .flatMap(survey -> survey.visits().stream())
                .map(visit -> describe(visit, sessions))
                .sorted()
                .toList();
        unmarked = describe(surveys.stream().flatMap(survey -> survey.unmarked().stream()), sessions);
    }

    private static List<String> describe(Stream<Sighting> sightings, Sessions sessions) {
        return sightings
                .map(sighting -> {
                    Visit visit = sighting.visit();
                    String where = visit != null
                            ? describe(visit, sessions)
                            : sessions.label(sighting.session()) + " " + sighting.x() + " " + sighting.y();
                    return where + " " + sighting.kind() + " " + sighting.count();
                })
                .sorted()
                .toList();
    }

    private static String describe(Visit visit, Sessions sessions) {
        return sessions.label(visit.session()) + " " + visit.occasion() + " " + visit.detector() + " " + visit.x() + " "
                + visit.y() + " " + visit.effort();
    }

    /** Returns the first way in which other records differ from these, as a clause. */
    Optional<String> difference(DataFingerprint other) {
        if (individuals.size() != other.individuals.size()) {
            return Optional.of("they have " + individuals.size() + " and " + other.individuals.size() + " individuals");
        }
        for (int i = 0; i < individuals.size(); i++) {
            if (!individuals.get(i).equals(other.individuals.get(i))) {
                return Optional.of("one has the individual '" + individuals.get(i) + "' where the other has '"
                        + other.individuals.get(i) + "'");
            }
            if (!histories.get(i).equals(other.histories.get(i))) {
                return Optional.of("the records of the individual '" + individuals.get(i) + "' differ");
            }
        }
        if (!unmarked.equals(other.unmarked)) {
            return Optional.of("their records of unmarked animals differ");
        }
        if (!visits.equals(other.visits)) {
            return Optional.of("their detectors, occasions or effort differ");
        }
        return conditional.equals(other.conditional)
                ? Optional.empty()
                : Optional.of("only one of them is conditioned on each animal's first capture");
    }
}
