package scr.plugin.basics;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.data.InputException;
import scr.api.model.Animal;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Point;
import scr.api.model.Sighting;
import scr.api.model.Term;

/** The term {@code seen_last_session()}: a behavioural response that lasts from one session to the next. */
final class SeenLastSession implements Term, Covariate {
    @Override
    public String name() {
        return "seen_last_session";
    }

    @Override
    public String summary() {
        return "1 for an animal that was captured in the previous session, by any survey, and otherwise 0.";
    }

    @Override
    public Covariate create(Context context, Host host) {
        context.later(() -> {
            if (context.population().separatesSessions()) {
                throw InputException.at(
                        context.settings().location(""),
                        "seen_last_session() has no meaning in a closed population, whose sessions share no animals.",
                        "Write type = \"open\" under [population], or use seen_before() for a response within a session.");
            }
        });
        return this;
    }

    @Override
    public Set<Axis> axes() {
        return EnumSet.of(Axis.HISTORY);
    }

    @Override
    public double value(Point point) {
        Animal animal = point.life().animal();
        int before = point.session() - 1;
        if (before < animal.firstAlive() || before > animal.lastAlive()) {
            return 0;
        }
        List<Sighting> sightings = animal.sightings();
        for (int k = 0; k < sightings.size(); k++) {
            Sighting sighting = sightings.get(k);
            if (sighting.session() == before && sighting.kind() != Sighting.Kind.DEAD) {
                return 1;
            }
        }
        return 0;
    }

    @Override
    public int classes() {
        return 2;
    }
}
