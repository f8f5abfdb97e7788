package scr.plugin.heterogeneity;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Scope;
import scr.api.model.Term;

/** {@code fm(g)}: each group takes one of two values. */
final class MixtureTerm implements Term {
    @Override
    public String name() {
        return "fm";
    }

    @Override
    public String summary() {
        return "A two-group finite mixture in place of the intercept: each group takes high with probability weight,"
                + " else low.";
    }

    @Override
    public List<Key> keys() {
        return TermArguments.keys();
    }

    @Override
    public List<String> citations() {
        return List.of(HeterogeneityPlugin.DEY);
    }

    @Override
    public Covariate create(Context context, Host host) {
        TermArguments call = new TermArguments(name(), context, host);
        if (host.scope().kind() == Scope.Kind.CELLS) {
            throw call.error(
                    "stands in for an intercept, which cancels here: only high / low could be estimated.",
                    "Use re() or sare().");
        }
        if (call.isByIndividual()) {
            return IndividualMixture.create(call);
        }
        Grouping groups = call.grouping();
        Mixture mixture = new Mixture(call, groups);
        context.add(mixture);
        context.describe("%s is either low or high in each of %s groups (%s)."
                .formatted(host.rate().name(), groups.classes(), groups.name()));
        String name = call.prefix() + ".is_high";
        String meaning = "whether " + host.rate().name() + " is high; its mean is the probability of the high group";
        IntToDoubleFunction isHigh = level -> mixture.latents().get(level).value();
        GroupReports.columns(call, groups, name, meaning, isHigh);
        GroupReports.map(call, groups, name, meaning, isHigh);
        return mixture.effect();
    }
}
