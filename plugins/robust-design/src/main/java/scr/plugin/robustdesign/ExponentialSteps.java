package scr.plugin.robustdesign;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Predictor;

/** Steps with density exp(-d / m) / (2 pi m d) in the plane, d being their length and m its mean. */
final class ExponentialSteps implements Movement.NormalMixture {
    /** The density has a pole at no movement at all, which is cut off at this fraction of the mean. */
    private static final double SHORTEST = 1e-9;

    /** The root of the largest SD among the normal components, in units of the mean. */
    private static final double WIDEST_ROOT = 2.1;

    private final Intensity intensity;
    private final Predictor distance;
    private final @Nullable Settlement settlement;
    private final Predictor distanceAnywhere;
    private final double spacing;
    private @Nullable GaussIntegrator rule;

    ExponentialSteps(
            Intensity intensity,
            Predictor distance,
            @Nullable Settlement settlement,
            Predictor distanceAnywhere,
            double spacing) {
        this.spacing = spacing;
        this.intensity = intensity;
        this.distance = distance;
        this.settlement = settlement;
        this.distanceAnywhere = distanceAnywhere;
    }

    /** Returns the distance between neighbouring detectors. */
    double spacing() {
        return spacing;
    }

    @Override
    public List<Input> inputs() {
        return List.of(intensity, distance);
    }

    @Override
    public double logDensity(Life life, int t) {
        if (t == life.firstCentre()) {
            return intensity.logDensity(life, t);
        }
        if (settlement != null && !life.isInside(t)) {
            return Double.NEGATIVE_INFINITY;
        }
        double mean = distance.value(life, t - 1);
        double step = logStep(life, t, mean);
        if (settlement == null) {
            return step;
        }
        double total = settlement.total(life.x(t - 1), life.y(t - 1), mean, t);
        return total > 0 ? step + Math.log(settlement.density(life.cell(t), t) / total) : Double.NEGATIVE_INFINITY;
    }

    /** Returns the log density of the step into session {@code t}, had the habitat no edge. */
    static double logStep(Life life, int t, double mean) {
        double dx = life.x(t) - life.x(t - 1);
        double dy = life.y(t) - life.y(t - 1);
        double length = Math.max(Math.sqrt(dx * dx + dy * dy), SHORTEST * mean);
        return -length / mean - Math.log(2 * Math.PI * mean * length);
    }

    @Override
    public boolean draw(Life.Draft life, int t, RandomGenerator random) {
        if (t == life.firstCentre()) {
            intensity.draw(life, t, random);
        } else if (settlement == null) {
            step(life, t, distance.value(life, t - 1) * random.nextExponential(), random);
        } else {
            settlement.draw(life, t, distance.value(life, t - 1), random);
        }
        return true;
    }

    /** Puts the centre of session {@code t} at a distance from the one before, in a uniform direction. */
    static void step(Life.Draft life, int t, double length, RandomGenerator random) {
        double dx = random.nextGaussian();
        double dy = random.nextGaussian();
        double scale = length / Math.sqrt(dx * dx + dy * dy);
        life.setCentre(t, life.x(t - 1) + scale * dx, life.y(t - 1) + scale * dy);
    }

    @Override
    public double spread(Life life, int t) {
        // The mean square length is 2 m^2, so the SD along one axis is m.
        return distanceAnywhere.value(life, t - 1);
    }

    @Override
    public Optional<Intensity> endWeights() {
        return settlement == null ? Optional.empty() : Optional.of(intensity);
    }

    /**
     * The step is normal given an SD that is half-normal with scale m. That is integrated by a Gauss-Legendre rule in
     * the root of the SD, which gives the short steps more nodes.
     */
    @Override
    @SuppressWarnings("ReferenceEquality") // They are one object unless the mean reads the centre.
    public int components(Life life, int t, double[] sds, double[] shares) {
        if (distance != distanceAnywhere) {
            return 0;
        }
        if (rule == null || rule.getNumberOfPoints() != sds.length) {
            rule = new GaussIntegratorFactory().legendre(sds.length, 0, WIDEST_ROOT);
        }
        double mean = distance.value(life, t - 1);
        for (int k = 0; k < sds.length; k++) {
            double root = rule.getPoint(k);
            sds[k] = mean * root * root;
            shares[k] = rule.getWeight(k) * 2 * root * Math.sqrt(2 / Math.PI) * Math.exp(-Math.pow(root, 4) / 2);
        }
        return sds.length;
    }

    @Override
    public Optional<Intensity> placement() {
        return Optional.of(intensity);
    }
}
