package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Crowd;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.NodeGrid;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Review;
import scr.api.model.Role;
import scr.support.model.CentreQuadrature;
import scr.support.model.InputGraph;

/**
 * Divides the likelihood of a life's first session by the probability of at least one capture in it, averaged over the
 * centre's prior. The animal's traits are given, so a trait's distribution is the one among marked animals.
 *
 * <p>The probability is computed once for each session and kind of animal. Along a continuous trait its log is
 * interpolated by cubics, between values that are computed when first needed.
 */
final class Conditioning implements LifeFactor.Gridded {
    private static final String FINENESS = "first-capture quadrature";
    private static final double MOST_FINENESS = 8;

    /** A relative error that is worth a finer quadrature. */
    private static final double TOLERANCE = 0.005;

    /** The distance between the knots along a continuous trait, in its SDs. */
    private static final double KNOT_SPACING = 0.75;

    private final Context context;
    private final Intensity intensity;
    private final double fineness;
    private @Nullable Started started;

    Conditioning(Context context, Intensity intensity) {
        this.context = context;
        this.intensity = intensity;
        fineness = context.automatic(FINENESS, 1);
        context.review(review -> started().review(review));
        // The inner task runs after those of the surveys.
        context.onStart(() -> context.onStart(this::refuseCrowds));
    }

    private void refuseCrowds() {
        if (!new InputGraph().find(this, Crowd.class).isEmpty()) {
            throw context.settings()
                    .error(
                            "type",
                            "Detection or density depends on other animals, and a first-capture model knows only marked ones.",
                            "Remove that term from the formula, or write type = \"open\".");
        }
    }

    private Started started() {
        if (started == null) {
            started = new Started(context.lives());
        }
        return started;
    }

    @Override
    public Role role() {
        return Role.RECORD;
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(intensity), surveys(context.lives()).stream())
                .toList();
    }

    private List<LifeFactor> surveys(Lives lives) {
        return lives.factors(Role.RECORD).stream()
                .filter(factor -> !(factor instanceof Conditioning))
                .toList();
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t != life.opens()) {
            return 0;
        }
        double logChance = started().logChance(life, t);
        // Parameters under which nobody could be caught are impossible, not infinitely likely.
        return Double.isFinite(logChance) ? -logChance : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void addLogDensity(Life life, int t, NodeGrid grid, double[] logs) {
        double term = logDensity(life, t);
        for (int k = 0; term != 0 && k < grid.size(); k++) {
            logs[k] += term;
        }
    }

    /** What can only be set up once the surveys are there. */
    private final class Started {
        private final Lives lives;
        private final List<LifeFactor> surveys;
        private final Life.Draft probe;
        private final Point point = new Point();
        private final int traits;
        private final Parameter[] parameters;
        private final Covariate[] exact;
        private final Covariate[] smooth;
        private final boolean cellsDiffer;
        private final @Nullable CaptureChance[] chances;
        private final double[] key;
        private final Memo memo;
        private long version = -1;

        Started(Lives lives) {
            this.lives = lives;
            surveys = surveys(lives);
            probe = lives.probe();
            traits = lives.factors(Role.TRAIT).size();
            Set<Input> read = new LinkedHashSet<>();
            inputs().forEach(input -> gather(input, read));

            parameters = read.stream().filter(Parameter.class::isInstance).toArray(Parameter[]::new);
            List<Covariate> covariates = read.stream()
                    .filter(Covariate.class::isInstance)
                    .map(Covariate.class::cast)
                    .toList();
            smooth = covariates.stream().filter(Started::isSmooth).toArray(Covariate[]::new);
            exact = covariates.stream()
                    .filter(covariate -> covariate.axes().contains(Axis.TRAIT)
                            && !isSmooth(covariate)
                            && !(covariate instanceof Effect))
                    .toArray(Covariate[]::new);
            cellsDiffer = !intensity.isUniform()
                    || covariates.stream().anyMatch(c -> c.axes().contains(Axis.CELL));
            chances = new CaptureChance[context.sessions().count()];
            key = new double[smooth.length + exact.length + 1];
            memo = new Memo(key.length);
        }

        private static boolean isSmooth(Covariate covariate) {
            return covariate.traitIndex() >= 0 && covariate.levels().isEmpty();
        }

        private static void gather(Input input, Set<Input> read) {
            if (read.add(input)) {
                input.inputs().forEach(next -> gather(next, read));
                if (input instanceof Predictor predictor) {
                    predictor.covariates().forEach(next -> gather(next, read));
                }
            }
        }

        double logChance(Life life, int t) {
            long now = 0;
            for (Parameter parameter : parameters) {
                now += parameter.version();
            }
            if (now != version) {
                version = now;
                memo.clear();
            }
            takeTraits(life);
            point.at(life, t);
            for (int k = 0; k < exact.length; k++) {
                key[smooth.length + k] = exact[k].value(point);
            }
            key[key.length - 1] = t;
            return interpolate(life, t, 0);
        }

        private void takeTraits(Life life) {
            for (int k = 0; k < traits; k++) {
                probe.setTrait(k, life.trait(k));
            }
        }

        /** Interpolates along the continuous traits from {@code next} on, with the earlier ones at knots. */
        private double interpolate(Life life, int t, int next) {
            if (next == smooth.length) {
                double known = memo.get(key);
                return Double.isNaN(known) ? memo.put(key, chance(t).log(probe)) : known;
            }
            double step = KNOT_SPACING * smooth[next].spread();
            double position = life.trait(smooth[next].traitIndex()) / step;
            double below = Math.floor(position);
            double sum = 0;
            for (int knot = -1; knot <= 2; knot++) {
                double weight = 1;
                for (int other = -1; other <= 2; other++) {
                    weight *= other == knot ? 1 : (position - below - other) / (knot - other);
                }
                key[next] = below + knot;
                probe.setTrait(smooth[next].traitIndex(), (below + knot) * step);
                sum += weight * interpolate(life, t, next + 1);
            }
            return sum;
        }

        private CaptureChance chance(int t) {
            CaptureChance chance = chances[t];
            if (chance == null) {
                chance = chance(t, fineness);
                chances[t] = chance;
            }
            return chance;
        }

        private CaptureChance chance(int t, double fine) {
            CentreQuadrature nodes = CentreQuadrature.adaptive(
                    context.habitat(), new TrapMap(lives, t)::distance, context.spacing(), fine, cellsDiffer);
            return new CaptureChance(nodes, intensity, surveys, t);
        }

        /** Holds the quadrature against one twice as fine, at the current parameters. */
        void review(Review review) {
            double error = 0;
            CaptureChance[] finer = new CaptureChance[chances.length];
            Set<List<Double>> tried = new HashSet<>();
            for (int slot = 0; slot < lives.seen(); slot++) {
                Life life = lives.get(slot);
                int t = life.opens();
                logChance(life, t);
                if (tried.add(Arrays.stream(key).boxed().toList())) {
                    finer[t] = Objects.requireNonNullElseGet(finer[t], () -> chance(t, 2 * fineness));
                    takeTraits(life);
                    error = Math.max(
                            error, Math.abs(finer[t].log(probe) - chance(t).log(probe)));
                }
            }
            if (error > TOLERANCE && !(fineness < MOST_FINENESS && review.revise(FINENESS, 2 * fineness))) {
                review.warn(
                        String.format(
                                Locale.ROOT,
                                "The probability of a first capture is computed with an error of %.1f%%.",
                                100 * error),
                        "The estimates of the detection parameters may be slightly off.",
                        "This happens when home ranges are far smaller than the gaps between traps. Check that "
                                + "animals were caught in more than one trap, or give sigma a firmer prior.");
            }
        }
    }
}
