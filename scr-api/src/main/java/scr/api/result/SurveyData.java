package scr.api.result;

import java.util.List;
import scr.api.model.Animal;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/**
 * What one survey did and found.
 *
 * @param name the survey's name
 * @param visits where and when it sampled; empty if it has no detectors
 * @param animals each identified animal that it found, with this survey's sightings alone
 * @param unmarked the sightings that name no individual
 * @since 0.1.0
 */
public record SurveyData(String name, List<Visit> visits, List<Animal> animals, List<Sighting> unmarked) {}
