package scr.plugin.heterogeneity;

import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Term;

/** {@code sare(g)}: normal effects whose correlation falls with the distance between the groups. */
final class SpatialTerm implements Term {
    @Override
    public String name() {
        return "sare";
    }

    @Override
    public String summary() {
        return "Spatially autocorrelated random effects: jointly normal, with covariance sd^2 exp(-decay x distance).";
    }

    @Override
    public List<Key> keys() {
        return TermArguments.keys(NormalField.NEIGHBOURS);
    }

    @Override
    public List<String> citations() {
        return List.of(HeterogeneityPlugin.DEY);
    }

    @Override
    public Covariate create(Context context, Host host) {
        TermArguments call = new TermArguments(name(), context, host);
        NormalField field = NormalField.spatial(call, true);
        context.describe("%s has a normal effect for each of %s groups (%s), more alike the closer they lie."
                .formatted(host.rate().name(), field.size(), field.groups().name()));
        return GroupReports.publish(call, name(), field);
    }
}
