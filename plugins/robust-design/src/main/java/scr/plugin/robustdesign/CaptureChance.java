package scr.plugin.robustdesign;

import java.util.List;
import java.util.function.ToDoubleFunction;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.support.model.CentreQuadrature;

/** The probability that an animal is caught at least once in one session, averaged over where its centre lies. */
final class CaptureChance {
    private final CentreQuadrature quadrature;
    private final Intensity intensity;
    private final LifeFactor[] surveys;
    private final int t;
    private final double[] weights;
    private final ToDoubleFunction<Life> givenCentre = this::givenCentre;
    private long weighed = -1;

    CaptureChance(CentreQuadrature quadrature, Intensity intensity, List<LifeFactor> surveys, int t) {
        this.quadrature = quadrature;
        this.intensity = intensity;
        this.surveys = surveys.toArray(new LifeFactor[0]);
        this.t = t;
        weights = new double[quadrature.size()];
    }

    /** Returns the log probability for an animal with the probe's traits. */
    double log(Life.Draft probe) {
        if (weighed != intensity.version()) {
            weighed = intensity.version();
            quadrature.weigh(intensity.shares(t), weights);
        }
        probe.setSpan(t, t, 0);
        return Math.log(quadrature.average(weights, probe, t, givenCentre));
    }

    private double givenCentre(Life probe) {
        double missed = 0;
        for (LifeFactor survey : surveys) {
            missed += survey.logDensity(probe, t);
        }
        return missed > -1e-5 ? -missed : 1 - Math.exp(missed);
    }
}
