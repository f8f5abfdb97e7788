package scr.plugin.heterogeneity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Factor;
import scr.api.model.Input;
import scr.api.model.LatentFactor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** Updates each term's effects together with its own parameters. */
final class EffectSampler implements Sampler {
    @Override
    public String name() {
        return "group-effects";
    }

    @Override
    public String summary() {
        return "Updates re, sare and fm: Hamiltonian or group-wise moves for the effects, interweaving for sd and"
                + " decay, and a mixture with its groups summed out.";
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        List<Update> updates = new ArrayList<>();
        for (Factor factor : chain.factors()) {
            if (factor instanceof NormalField field && claim(field, unknowns)) {
                updates.add(new FieldUpdate(chain, field));
            } else if (factor instanceof Mixture mixture && claim(mixture, unknowns)) {
                updates.add(new MixtureUpdate(chain, mixture));
            }
        }
        return updates;
    }

    /** Claims what is left of a term's unknowns; a term whose effects another sampler took is left to that one. */
    private static boolean claim(LatentFactor term, Unknowns unknowns) {
        Set<Input> own = new HashSet<>(term.inputs());
        List<Parameter> left =
                unknowns.parameters().stream().filter(own::contains).toList();
        if (left.stream().noneMatch(Parameter::isLatent)) {
            return false;
        }
        unknowns.claim(left);
        return true;
    }
}
