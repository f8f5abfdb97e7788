package scr.plugin.habitatuse;

import java.util.List;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Detections;
import scr.api.model.InjectedService;
import scr.api.model.Service;
import scr.api.model.Term;

/** The term {@code competition()}. */
final class CompetitionTerm implements Term {
    /** Gives every use of the term in one model the same sums. */
    static final Service<Competition> SERVICE = new InjectedService<>(
            "shared-use",
            "The running sums of habitat use that every competition() of one model shares.",
            Competition.class,
            Competition.class,
            InjectedService.Lifetime.CHAIN);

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
        // Each use asks for the shape, which lets the detection table refuse one in its own formula.
        context.service(Detections.class).shape(context);
        return context.service(Competition.class);
    }
}
