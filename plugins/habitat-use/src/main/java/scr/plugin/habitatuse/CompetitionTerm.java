package scr.plugin.habitatuse;

import java.util.List;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Service;
import scr.api.model.Term;

/** The term {@code competition()}. */
final class CompetitionTerm implements Term {
    @Override
    public String name() {
        return Competition.NAME;
    }

    @Override
    public String summary() {
        return "The sum over cells of v x (all other living animals' v), divided by the sum of v; v is habitat use, or"
                + " else the detection function's shape normalised over the cells.";
    }

    @Override
    public List<String> citations() {
        return List.of(HabitatUsePlugin.ZHAO_SHEN);
    }

    @Override
    public Covariate create(Context context, Host host) {
        return context.service(Competition.class);
    }

    /** Gives all the formulas of one model the same running sums. */
    static final class Shared implements Service<Competition> {
        @Override
        public String name() {
            return "shared-use";
        }

        @Override
        public String summary() {
            return "The running sums of habitat use that every competition() of one model shares.";
        }

        @Override
        public Class<Competition> type() {
            return Competition.class;
        }

        @Override
        public Competition create(Context context) {
            context.later(() -> {
                if (context.population().isConditional()) {
                    context.warn(
                            "This population holds only the animals that were captured.",
                            "competition() leaves out all the others, so its slope is not that of the population.",
                            "Use an open population.");
                }
            });
            return new Competition(context);
        }
    }
}
