package scr.plugin.robustdesign;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Point;
import scr.api.model.Sighting;
import scr.api.model.Term;
import scr.api.model.Visit;

/** The behavioural responses within a session. Occasions belong to a survey, so only its own captures count. */
final class TrapResponse implements Term {
    static final TrapResponse ANYWHERE = new TrapResponse(false);
    static final TrapResponse HERE = new TrapResponse(true);

    private final boolean local;

    private TrapResponse(boolean local) {
        this.local = local;
    }

    @Override
    public String name() {
        return local ? "seen_here_before" : "seen_before";
    }

    @Override
    public String summary() {
        return "1 after a capture " + (local ? "at this detector " : "")
                + "on an earlier occasion of this session and survey, and otherwise 0.";
    }

    @Override
    public Covariate create(Context context, Host host) {
        return new Experience(name(), local);
    }

    private record Experience(String name, boolean local) implements Covariate {
        @Override
        public Set<Axis> axes() {
            return local
                    ? EnumSet.of(Axis.HISTORY, Axis.SESSION, Axis.OCCASION, Axis.DETECTOR)
                    : EnumSet.of(Axis.HISTORY, Axis.SESSION, Axis.OCCASION);
        }

        @Override
        public int classes() {
            return 2;
        }

        @Override
        public double value(Point point) {
            if (!point.hasLife() || !point.hasVisit()) {
                return 0;
            }
            Visit now = point.visit();
            List<Sighting> sightings = point.life().animal().sightings();
            for (int i = 0; i < sightings.size(); i++) {
                Visit then = sightings.get(i).visit();
                if (then != null
                        && then.session() == now.session()
                        && then.occasion() < now.occasion()
                        && then.survey().equals(now.survey())
                        && (!local || then.detector().equals(now.detector()))) {
                    return 1;
                }
            }
            return 0;
        }
    }
}
