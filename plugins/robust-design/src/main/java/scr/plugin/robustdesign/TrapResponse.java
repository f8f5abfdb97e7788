package scr.plugin.robustdesign;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Point;
import scr.api.model.Settings;
import scr.api.model.Sighting;
import scr.api.model.Term;
import scr.api.model.Visit;

/** The behavioural responses to capture. Occasions belong to a survey, so only its own captures count. */
final class TrapResponse implements Term {
    static final TrapResponse ANYWHERE = new TrapResponse("seen_before", false, false);
    static final TrapResponse HERE = new TrapResponse("seen_here_before", true, false);
    static final TrapResponse LAST_OCCASION = new TrapResponse("seen_last_occasion", false, true);

    private static final String ACROSS = "across";
    private static final String AT_DETECTOR = "here";

    private final String name;
    private final boolean local;
    private final boolean fades;

    private TrapResponse(String name, boolean local, boolean fades) {
        this.name = name;
        this.local = local;
        this.fades = fades;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return "1 after a capture " + (local ? "at this detector " : "") + "on "
                + (fades ? "the previous" : "an earlier") + " occasion of this session and survey, and otherwise 0.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                fades
                        ? new Key(
                                AT_DETECTOR,
                                Key.Kind.FLAG,
                                "Whether only a capture at this detector counts (default false).")
                        : Key.text(
                                ACROSS,
                                "\"occasions\" (default), or \"sessions\" for a response that lasts for life."));
    }

    @Override
    public Covariate create(Context context, Host host) {
        Settings call = context.settings();
        if (fades) {
            return new Experience(name, call.flag(AT_DETECTOR, false), Memory.OCCASION);
        }
        if (call.choice(ACROSS, "occasions", "sessions").equals("occasions")) {
            return new Experience(name, local, Memory.SESSION);
        }
        context.later(() -> {
            if (context.population().separatesSessions() && context.sessions().count() > 1) {
                throw call.error(
                        ACROSS,
                        name + "() cannot last across the sessions of a closed population, which share no animals.",
                        "Write type = \"open-poisson\" under [population], or leave out 'across'.");
            }
        });
        return new Experience(name, local, Memory.LIFE);
    }

    /** How long a response lasts. */
    private enum Memory {
        OCCASION,
        SESSION,
        LIFE
    }

    private record Experience(String name, boolean local, Memory memory) implements Covariate {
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
                        && isRemembered(then, now)
                        && then.survey().equals(now.survey())
                        && (!local || then.detector().equals(now.detector()))) {
                    return 1;
                }
            }
            return 0;
        }

        private boolean isRemembered(Visit then, Visit now) {
            if (then.session() != now.session()) {
                return memory == Memory.LIFE && then.session() < now.session();
            }
            return memory == Memory.OCCASION ? then.occasion() == now.occasion() - 1 : then.occasion() < now.occasion();
        }
    }
}
