package scr.plugin.heterogeneity;

import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Term;

/** {@code re(g)}: an independent normal effect for each group. */
final class IndependentTerm implements Term {
    @Override
    public String name() {
        return "re";
    }

    @Override
    public String summary() {
        return "Independent random effects: one for each group, normal with mean 0 and SD sd.";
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
        if (call.isByIndividual()) {
            return IndividualNormal.create(call);
        }
        NormalField field = NormalField.independent(call);
        context.describe("%s has an independent normal effect for each of %s groups (%s)."
                .formatted(host.rate().name(), field.size(), field.groups().name()));
        return GroupReports.publish(call, name(), field);
    }
}
