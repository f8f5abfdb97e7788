package scr.plugin.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Detection;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Shape;
import scr.api.model.Visit;

/** One survey's hazards, evaluated at the detectors within reach. */
final class LocalDetection implements Detection {
    /** The most that the hazards left out may add up to, for one animal and session. */
    private static final double NEGLECTED = 1e-5;

    private final Design design;
    private final Point point = new Point();
    private final double[] oneX = new double[1];
    private final double[] oneY = new double[1];
    private final double[] oneLog = new double[1];
    private final double[] byOccasion;
    private @Nullable Bound bound;
    private @Nullable ExposureRuns runs;

    private @Nullable GridDetection grids;

    /** What a survey has once its detection table is built. */
    record Bound(
            Shape shape,
            List<Predictor> shaping,
            Baseline baseline,
            Sites sites,
            ResponseVisits responses,
            double negligible) {}

    LocalDetection(Design design) {
        this.design = design;
        byOccasion = new double[design.occasions().size()];
    }

    void bind(Context context, Shape shape, List<Predictor> shaping, Baseline baseline) {
        List<Covariate> covariates = shaping.stream()
                .flatMap(predictor -> predictor.covariates().stream())
                .filter(Baseline::readsVisit)
                .toList();
        Sites sites = new Sites(context, design, shape, covariates, baseline);
        // Were every visit at the edge of reach, their hazards would still add up to no more than is allowed.
        int sessions = context.sessions().count();
        bound = new Bound(
                shape,
                shaping,
                baseline,
                sites,
                new ResponseVisits(design, baseline, covariates, sessions),
                NEGLECTED / design.mostEffort());
        context.onStart(() -> {
            if (!reads(Axis.CELL) && !reads(Axis.CROWD) && GridDetection.suits(shape)) {
                grids = new GridDetection(this, bound(), sessions);
            }
        });
    }

    Bound bound() {
        return Objects.requireNonNull(bound, "detection is not ready before the model has started");
    }

    Design design() {
        return design;
    }

    /** Returns whether the shape or the baseline varies along an axis. */
    boolean reads(Axis axis) {
        return predictors().anyMatch(predictor -> predictor.axes().contains(axis));
    }

    /** Returns whether an effect scales the hazard of each site by itself, the same for every animal. */
    boolean separatesBy(Effect effect) {
        return !Baseline.readsLife(effect)
                && predictors().anyMatch(predictor -> predictor.covariates().contains(effect));
    }

    private Stream<Predictor> predictors() {
        return Stream.concat(
                bound().shaping.stream(), Stream.of(bound().baseline.whole()));
    }

    @Override
    public List<Input> inputs() {
        return List.of(bound().shape, bound().baseline.whole());
    }

    @Override
    public boolean isRate() {
        return bound().baseline.isRate();
    }

    @Override
    public double hazard(Life life, int t) {
        Bound to = bound();
        double sum = 0;
        for (ResponseVisits.Group group : to.responses.of(life, t)) {
            sum += group.effort() * response(life, group.sample());
        }
        for (Stratum stratum : to.sites.strata(t)) {
            sum += stratum.hazard(life, to.shape, point, to.negligible);
        }
        return sum;
    }

    /** Returns the sum of effort x h up to and including an occasion. */
    double hazardUpTo(Life life, int t, int lastOccasion) {
        hazardByOccasion(life, t, byOccasion);
        double sum = 0;
        for (int k = 0; k <= lastOccasion; k++) {
            sum += byOccasion[k];
        }
        return sum;
    }

    @Override
    public void hazardByOccasion(Life life, int t, double[] out) {
        Bound to = bound();
        Arrays.fill(out, 0, byOccasion.length, 0);
        for (Stratum stratum : to.sites.strata(t)) {
            stratum.aim(life, to.shape, point, to.negligible);
            stratum.addByOccasion(byOccasion.length, out);
        }
        for (ResponseVisits.Group group : to.responses.of(life, t)) {
            double change = response(life, group.sample());
            for (int k = 0; k < byOccasion.length; k++) {
                out[k] += group.effortByOccasion()[k] * change;
            }
        }
    }

    /** Returns what an animal's response adds to the hazard at a detector that has seen it. */
    private double response(Life life, Visit visit) {
        Baseline baseline = bound().baseline;
        double g = Math.exp(logShape(life, visit));
        double responding = baseline.whole().value(point) * g;
        double naive = baseline.bulk().value(point) * g;
        return isRate()
                ? responding - naive
                : Math.log((1 - Math.min(naive, Arithmetic.NEARLY_ONE))
                        / (1 - Math.min(responding, Arithmetic.NEARLY_ONE)));
    }

    @Override
    public Optional<OnGrid> onGrid() {
        return Optional.ofNullable(grids);
    }

    /** Returns the same as this plugin's own surveys know it. */
    GridDetection grids() {
        return Objects.requireNonNull(grids, "this detection cannot be tabulated");
    }

    /** Returns h for the product of baseline and shape. */
    double toHazard(double encounter) {
        return isRate() ? encounter : -Math.log1p(-Math.min(encounter, Arithmetic.NEARLY_ONE));
    }

    /** Returns log g, and leaves the point at the visit. */
    private double logShape(Life life, Visit visit) {
        Shape shape = bound().shape;
        shape.aim(point.at(life, visit));
        oneX[0] = visit.x();
        oneY[0] = visit.y();
        shape.logShape(oneX, oneY, 1, oneLog);
        return oneLog[0];
    }

    @Override
    public double logHazard(Life life, Visit visit) {
        double logG = logShape(life, visit);
        Predictor baseline = bound().baseline.whole();
        if (isRate()) {
            return baseline.linked(point) + logG;
        }
        double p0 = baseline.value(point);
        return logG < -30 ? Math.log(p0) + logG : Math.log(toHazard(p0 * Math.exp(logG)));
    }

    @Override
    public double logHazards(Life life, Visit[] visits, int n) {
        Bound to = bound();
        boolean oneShape = n > 1 && isRate() && to.sites.strata(visits[0].session()).length == 1;
        double sum = 0;
        for (int k = 0; k < n; k++) {
            if (k == 0 || !oneShape) {
                sum += logHazard(life, visits[k]);
                continue;
            }
            // The shape is still aimed, and an animal often returns to the same detector.
            if (visits[k].x() != oneX[0] || visits[k].y() != oneY[0]) {
                oneX[0] = visits[k].x();
                oneY[0] = visits[k].y();
                to.shape.logShape(oneX, oneY, 1, oneLog);
            }
            sum += oneLog[0] + to.baseline.whole().linked(point.at(life, visits[k]));
        }
        return sum;
    }

    /** Writes log g at each of an animal's captures in one session. */
    void shapesAt(Life life, int t, MergedCaptures captures, double[] logShapes) {
        Bound to = bound();
        Stratum[] strata = to.sites.strata(t);
        if (strata.length == 1) {
            to.shape.aim(point.at(life, strata[0].sample()));
            to.shape.logShape(captures.xs(), captures.ys(), captures.size(), logShapes);
        } else {
            for (int k = 0; k < captures.size(); k++) {
                logShapes[k] = logShape(life, captures.visits()[k]);
            }
        }
    }

    /** Writes the baseline at each of them. */
    void baselinesAt(Life life, MergedCaptures captures, double[] baselines) {
        Bound to = bound();
        EqualHazardVisits layer = null;
        double scale = 0;
        for (int k = 0; k < captures.size(); k++) {
            if (to.baseline.hasLocal()) {
                baselines[k] = to.baseline.whole().value(point.at(life, captures.visits()[k]));
                continue;
            }
            EqualHazardVisits next = captures.layer(k);
            if (layer != next) {
                layer = next;
                scale = next.scale(life, point);
            }
            baselines[k] = next.isFlat() ? scale : next.baseline(scale, captures.position(k));
        }
    }

    EqualHazardVisits layer(Visit visit) {
        return bound().sites.layer(visit);
    }

    /** Returns whether captures at one site of an animal always have the same hazard. */
    boolean hasEvenSites() {
        return !bound().baseline.hasLocal();
    }

    @Override
    public int sites(int t) {
        return bound().sites.count(t);
    }

    @Override
    public int site(Visit visit) {
        return bound().sites.of(visit);
    }

    @Override
    public Exposure exposure(Life life, int t) {
        Bound to = bound();
        if (runs == null) {
            runs = new ExposureRuns(to.sites.most());
        }
        runs.clear();
        for (Stratum stratum : to.sites.strata(t)) {
            stratum.aim(life, to.shape, point, to.negligible);
            stratum.addTo(runs);
        }
        return runs;
    }

    @Override
    public double spread(Life life, int t) {
        Bound to = bound();
        Stratum[] strata = to.sites.strata(t);
        if (strata.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        to.shape.aim(point.at(life, strata[0].sample()));
        return to.shape.spread();
    }
}
