package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Movement;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.StateProcess;

/** Each centre is a bivariate normal step from the one before, kept within the habitat or free to leave it. */
class GaussianMovement implements Movement.Reversible, Movement.NormalMixture {
    private final Intensity intensity;
    private final Predictor tau;
    private final Predictor tauAnywhere;
    private final @Nullable HabitatSteps steps;
    private final @Nullable EntryCentreDensity arrivals;
    private final double[] end = new double[2];

    private GaussianMovement(
            Intensity intensity, Predictor tau, @Nullable HabitatSteps steps, @Nullable EntryCentreDensity arrivals) {
        this.intensity = intensity;
        this.tau = tau;
        tauAnywhere = readsPlace(tau.covariates()) ? tau.part(covariates -> !readsPlace(covariates)) : tau;
        this.steps = steps;
        this.arrivals = arrivals;
    }

    private static boolean readsPlace(List<Covariate> covariates) {
        return covariates.stream()
                .anyMatch(covariate ->
                        covariate.axes().contains(Axis.CELL) || covariate.axes().contains(Axis.CROWD));
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity, tau);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.firstCentre()) {
            double uniform = intensity.logDensity(life, t);
            return arrivals == null || t == life.opens() || !life.isInside(t)
                    ? uniform
                    : uniform + Math.log(arrivals.ratio(life.x(t), life.y(t), t - life.opens(), spread(life, t)));
        }
        return logStep(life, t - 1, t, tau.value(life, t - 1));
    }

    /** A step is nearly as likely as its reverse: they differ only in their normalising constants. */
    @Override
    public double logDensityBack(Life life, int t) {
        return logStep(life, t, t - 1, spread(life, t));
    }

    private double logStep(Life life, int from, int to, double sd) {
        if (steps == null) {
            return StepTotals.logPlain(StepTotals.squaredStep(life, Math.max(from, to)), 1, sd);
        }
        return life.isInside(to)
                ? steps.logDensity(life.x(from), life.y(from), life.x(to), life.y(to), life.cell(to), sd, to)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean draw(Life.Draft life, int t, RandomGenerator random) {
        if (t == life.firstCentre()) {
            intensity.draw(life, t, random);
            boolean possible = true;
            for (int k = life.opens(); k < t && arrivals != null && possible; k++) {
                possible = step(life, t, t, spread(life, t), random);
            }
            return possible;
        }
        return step(life, t - 1, t, tau.value(life, t - 1), random);
    }

    @Override
    public boolean drawBack(Life.Draft life, int t, RandomGenerator random) {
        return step(life, t, t - 1, spread(life, t), random);
    }

    private boolean step(Life.Draft life, int from, int to, double sd, RandomGenerator random) {
        if (steps == null) {
            life.setCentre(to, life.x(from) + sd * random.nextGaussian(), life.y(from) + sd * random.nextGaussian());
            return true;
        }
        boolean possible = steps.draw(life.x(from), life.y(from), sd, to, random, end);
        life.setCentre(to, end[0], end[1]);
        return possible;
    }

    @Override
    public double spread(Life life, int t) {
        return tauAnywhere.value(life, t - 1);
    }

    @Override
    public Optional<Intensity> placement() {
        return Optional.of(intensity);
    }

    @Override
    public boolean startsAtEntry() {
        return arrivals != null;
    }

    @Override
    public Optional<Intensity> endWeights() {
        return steps == null ? Optional.empty() : Optional.of(intensity);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // They are one object unless tau reads the centre.
    public int components(Life life, int t, double[] sds, double[] shares) {
        sds[0] = spread(life, t);
        shares[0] = 1;
        return tau == tauAnywhere ? 1 : 0;
    }

    /** Returns the SD of the step into session {@code t}, from where the life stands before it. */
    double sd(Life life, int t) {
        return tau.value(life, t - 1);
    }

    boolean isOpen() {
        return steps == null;
    }

    Intensity intensity() {
        return intensity;
    }

    /**
     * The same, where one {@code tau} serves a whole session and a step's normalising constant costs next to nothing.
     */
    private static final class Pooled extends GaussianMovement implements LifeFactor.Summed {
        private final StepTotals totals;

        Pooled(
                Context context,
                Intensity intensity,
                Predictor tau,
                @Nullable HabitatSteps steps,
                @Nullable EntryCentreDensity arrivals) {
            super(intensity, tau, steps, arrivals);
            totals = new StepTotals(context, intensity, tau, steps, arrivals);
        }

        @Override
        public double total() {
            return totals.sum();
        }
    }

    /** The extension {@code gaussian}. */
    static final class Kind implements StateProcess {
        private static final String TAU = "SD of a centre's step between sessions, along one axis";

        @Override
        public String name() {
            return "gaussian";
        }

        @Override
        public String summary() {
            return "A centre steps from s to s' with density proportional to intensity(s') exp(-|s' - s|^2 / 2 tau^2).";
        }

        @Override
        public List<Key> keys() {
            return List.of(
                    Key.formula("tau", "The " + TAU + " (log link)."),
                    Key.text(
                            "edge",
                            "\"closed\" (default) normalises the step over the habitat;"
                                    + " \"open\" is a plain normal step that may leave it."));
        }

        @Override
        public Movement create(Context context, Intensity intensity) {
            boolean open = context.settings().choice("edge", "closed", "open").equals("open");
            Predictor tau = context.predictor(Rate.positive("tau", TAU, context.spacing(), 2), Scope.STEPS);
            context.describe("Between sessions an activity centre takes a normal step with SD tau, "
                    + (open ? "which may leave the habitat." : "which ends in the habitat."));
            HabitatSteps steps = open
                    ? null
                    : new HabitatSteps(
                            context, context.service(Kernels.class), context.service(RowRuns.class), intensity);
            boolean pooled = Set.of(Axis.SESSION).containsAll(tau.axes())
                    && (open || (intensity.isUniform() && context.habitat().isRectangle()));
            if (!pooled) {
                return new GaussianMovement(intensity, tau, steps, null);
            }
            boolean skips = !open
                    && !intensity.placesRecruits()
                    && tau.axes().isEmpty()
                    && context.sessions().count() <= EntryCentreDensity.MOST_SESSIONS;
            return new Pooled(context, intensity, tau, steps, skips ? new EntryCentreDensity(context) : null);
        }
    }
}
