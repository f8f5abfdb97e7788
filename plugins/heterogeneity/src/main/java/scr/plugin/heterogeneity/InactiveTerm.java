package scr.plugin.heterogeneity;

import java.util.Arrays;
import java.util.List;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Parameter;
import scr.api.model.Term;

/** {@code inactive(g)}: patches of detectors that never detect, where a spatial field is lowest. */
final class InactiveTerm implements Term {
    private static final String SHARE = "share";

    /** On the link scale: no detection is ever drawn at exp(-50), and yet every density stays finite. */
    private static final double OFF = -50;

    @Override
    public String name() {
        return "inactive";
    }

    @Override
    public String summary() {
        return "For simulation: the share of groups where a field with correlation exp(-decay x distance) is lowest"
                + " detect nothing.";
    }

    @Override
    public List<Key> keys() {
        return TermArguments.keys(
                Key.number(SHARE, "The share of the groups that are inactive (0.5)."), NormalField.NEIGHBOURS);
    }

    @Override
    public List<String> citations() {
        return List.of(HeterogeneityPlugin.DEY);
    }

    @Override
    public Covariate create(Context context, Host host) {
        TermArguments call = new TermArguments(name(), context, host);
        double share = context.settings().number(SHARE, 0.5);
        if (!(share > 0 && share < 1)) {
            throw call.error("has share = " + share + ".", "Give a share between 0 and 1.");
        }
        NormalField field = NormalField.spatial(call, false);
        if (!field.groups().isByDetector()) {
            throw call.error("applies to detectors only.", "Use it in the formula for p0 or lambda0.");
        }
        context.add(field);
        int inactive = (int) Math.min(field.size() - 1, Math.round(share * field.size()));
        context.describe("%s of %s groups (%s) detect nothing; they lie in patches."
                .formatted(inactive, field.size(), field.groups().name()));
        if (!context.isSimulating()) {
            context.warn(
                    "inactive() is meant for simulation.",
                    "Its patches are found slowly, so the fit may not converge.",
                    "Fit sare() or fm() instead.");
        }
        Threshold threshold = new Threshold(field.latents(), inactive, host);
        return new LevelEffect(name(), field.groups(), field.latents(), threshold::coefficient, false);
    }

    /** Finds the lowest active value anew whenever the predictor has changed. */
    private static final class Threshold {
        private final List<Parameter> field;
        private final int inactive;
        private final Host host;
        private final double[] sorted;
        private long version = -1;

        Threshold(List<Parameter> field, int inactive, Host host) {
            this.field = field;
            this.inactive = inactive;
            this.host = host;
            sorted = new double[field.size()];
        }

        double coefficient(int level) {
            if (version != host.predictor().version()) {
                version = host.predictor().version();
                for (int k = 0; k < sorted.length; k++) {
                    sorted[k] = field.get(k).value();
                }
                Arrays.sort(sorted);
            }
            return field.get(level).value() < sorted[inactive] ? OFF : 0;
        }
    }
}
