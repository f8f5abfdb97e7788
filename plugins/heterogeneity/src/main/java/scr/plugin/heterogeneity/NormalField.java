package scr.plugin.heterogeneity;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.LatentFactor;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.api.model.Term;

/** Effects that are jointly normal with mean 0 and covariance sd<sup>2</sup> exp(-decay distance), or independent. */
final class NormalField implements LatentFactor {
    static final Key NEIGHBOURS = Key.number(
            "neighbours",
            "Use the nearest-neighbour approximation with this many neighbours, such as 15: for thousands of groups.");

    /** Up to this many effects, a factorisation costs no more than the rest of a sweep. */
    private static final int FEW = 128;

    private static final int SLOW = 2000;
    private static final int MOST = 5000;
    private static final int MOST_NEIGHBOURS = 100;
    private static final int CACHED_ROOTS = 16;
    private static final long CACHED_NUMBERS = 12_000_000;

    private final Grouping groups;
    private final List<Parameter> latents;
    private final @Nullable Parameter sd;
    private final @Nullable Parameter decay;
    private final CorrelationFactorCache roots;
    private final Kernels kernels;
    private final Term.Host host;
    private final double[] scratch;
    private @Nullable Effect effect;

    private NormalField(
            TermArguments call,
            Grouping groups,
            @Nullable Parameter sd,
            @Nullable Parameter decay,
            CorrelationFactorCache roots) {
        this.groups = groups;
        this.sd = sd;
        this.decay = decay;
        this.roots = roots;
        latents = call.context().latents(call.prefix(), groups.levels());
        kernels = call.context().service(Kernels.class);
        host = call.host();
        scratch = new double[latents.size()];
    }

    static NormalField independent(TermArguments call) {
        return new NormalField(
                call, call.grouping(), sd(call), null, new CorrelationFactorCache(CorrelationFactor.Identity::new, 2));
    }

    /** Creates a spatial field, whose SD is 1 unless it is {@code scaled}. */
    static NormalField spatial(TermArguments call, boolean scaled) {
        Grouping groups = call.grouping();
        MaximinOrder places = MaximinOrder.of(call, groups);
        CorrelationFactorCache roots = roots(call, places);
        Parameter sd = scaled ? sd(call) : null;
        // The default range lies between the shortest distance that the data can show and the longest.
        double spacing = call.context().spacing();
        double range = Math.sqrt(spacing * Math.max(spacing, places.extent()));
        Parameter decay = call.context()
                .parameter(Rate.positive(
                        call.prefix() + ".decay", "rate at which correlation falls with distance", 1 / range, 1.5));
        return new NormalField(call, groups.reordered(places.levels()), sd, decay, roots);
    }

    static Parameter sd(TermArguments call) {
        String meaning = "SD of the effects on " + call.host().rate().name() + ", on its link scale";
        return call.context().parameter(new Rate(call.prefix() + ".sd", meaning, Link.LOG, 0.5, "half-normal(1)"));
    }

    private static CorrelationFactorCache roots(TermArguments call, MaximinOrder places) {
        Context context = call.context();
        Kernels kernels = context.service(Kernels.class);
        int n = places.count();
        if (context.settings().has(NEIGHBOURS.name())) {
            int most = context.settings().integer(NEIGHBOURS.name(), 0);
            if (most < 1 || most > MOST_NEIGHBOURS) {
                throw call.error(
                        "has neighbours = " + most + ".",
                        "Give a number from 1 to " + MOST_NEIGHBOURS + ", such as 15.");
            }
            int[][] near = places.nearest(most);
            context.describe(call.prefix() + " uses the nearest-neighbour approximation with " + most + " neighbours.");
            return new CorrelationFactorCache(() -> new VecchiaFactor(places, near, kernels), capacity(n, most));
        }
        String remedy = "Add neighbours = 15 to the term for a sparse approximation, or use larger groups.";
        if (n > MOST) {
            throw call.error("has " + n + " groups; the exact covariance is limited to " + MOST + ".", remedy);
        }
        if (n > SLOW && !context.isSimulating()) {
            context.warn(call.prefix() + " has " + n + " correlated effects.", "The fit will be slow.", remedy);
        }
        return new CorrelationFactorCache(() -> new DenseCorrelationFactor(places, kernels), capacity(n, n / 2 + 1));
    }

    private static int capacity(int rows, int width) {
        return rows <= FEW ? 2 : (int) Math.max(4, Math.min(CACHED_ROOTS, CACHED_NUMBERS / rows / width));
    }

    /** Returns the effect whose coefficients are the latents themselves. */
    Effect asEffect(String name) {
        Parameter[] values = latents.toArray(new Parameter[0]);
        effect = new LevelEffect(name, groups, latents, level -> values[level].value(), false);
        return effect;
    }

    /** Returns what {@link #asEffect} gave; none if the predictor reads the latents in another way. */
    @Nullable
    Effect effect() {
        return effect;
    }

    Grouping groups() {
        return groups;
    }

    Term.Host host() {
        return host;
    }

    Kernels kernels() {
        return kernels;
    }

    int size() {
        return scratch.length;
    }

    boolean isSpatial() {
        return decay != null;
    }

    /** Returns whether a new decay costs so much that the sampler should keep to decays that it has tried. */
    boolean isExpensive() {
        return isSpatial() && size() > FEW;
    }

    @Nullable
    Parameter sd() {
        return sd;
    }

    @Nullable
    Parameter decay() {
        return decay;
    }

    double logSd() {
        return sd == null ? 0 : sd.linked();
    }

    double logDecay() {
        return decay == null ? 0 : decay.linked();
    }

    CorrelationFactor root(double logDecay) {
        return roots.at(logDecay);
    }

    @Override
    public List<Parameter> latents() {
        return latents;
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(sd, decay).filter(Objects::nonNull), latents.stream())
                .toList();
    }

    @Override
    public double logDensity() {
        int n = size();
        double scale = Math.exp(-logSd());
        for (int k = 0; k < n; k++) {
            scratch[k] = latents.get(k).value() * scale;
        }
        CorrelationFactor root = root(logDecay());
        root.solve(scratch);
        double squares = kernels.dot(scratch, 0, scratch, 0, n);
        double density = -squares / 2 - n * (logSd() + Math.log(2 * Math.PI) / 2) - root.logDeterminant();
        // An SD of 0 leaves no density to speak of: the effects are all 0.
        return logSd() == Double.NEGATIVE_INFINITY ? 0 : density;
    }

    @Override
    public double[] draw(RandomGenerator random) {
        double[] values = new double[size()];
        double scale = Math.exp(logSd());
        Arrays.setAll(values, k -> scale * random.nextGaussian());
        root(logDecay()).multiply(values);
        return values;
    }
}
