package scr.plugin.integrated;

import java.util.List;
import java.util.Set;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Recruitment;
import scr.support.model.PoissonPerCapita;

/** The {@code per-capita} recruitment: Chandler and Clark's equation 3. */
final class PerCapitaType implements Recruitment.Type {
    private static final String MEANING = "recruits per parent and unit of time";

    @Override
    public String name() {
        return "per-capita";
    }

    @Override
    public String summary() {
        return "One not yet entered does so with probability min(1, gamma x interval x N / A), with N parents alive"
                + " and A not yet entered in the session before. Without M, recruits are Poisson with mean gamma x interval x N.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.formula("gamma", "The " + MEANING + " (log link)."),
                Populations.SETTLE,
                Key.text(Parents.KEY, "Which living animals count towards N, such as \"sex == F\" (all)."));
    }

    @Override
    public List<String> citations() {
        return List.of(IntegratedPlugin.CHANDLER_CLARK);
    }

    @Override
    public Recruitment create(Context context) {
        Predictor gamma = PoissonPerCapita.gamma(context, MEANING);
        Parents parents = parents(context);
        return Set.of(Axis.SESSION).containsAll(gamma.axes())
                ? new CommonPerCapita(context, gamma, parents)
                : new VaryingPerCapita(context, gamma, parents);
    }

    @Override
    public Recruitment createUnbounded(Context context) {
        return new PoissonPerCapita(context, PoissonPerCapita.gamma(context, MEANING), parents(context));
    }

    private static Parents parents(Context context) {
        Parents parents = Parents.read(context);
        context.describe("Recruits are in proportion to the number of "
                + (parents.isEveryone()
                        ? "animals"
                        : "animals with " + context.settings().text(Parents.KEY))
                + " alive in the session before.");
        return parents;
    }
}
