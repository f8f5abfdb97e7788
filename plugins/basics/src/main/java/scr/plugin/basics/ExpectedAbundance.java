package scr.plugin.basics;

import java.util.List;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Sessions;
import scr.support.model.ParameterWatch;

/**
 * Expected abundance and recruits in each session, as functions of the parameters alone: R<sub>t+1</sub> = gamma x
 * interval x E<sub>t</sub>, and E<sub>t</sub> is the sum over c of R<sub>c</sub> S<sub>c,t</sub>. R<sub>0</sub> is the
 * integral of the density, and S is the {@link CohortSurvival}.
 */
final class ExpectedAbundance implements Input {
    /** Keeps the recursion finite at parameters that the data rule out anyway. */
    private static final double MOST = 1e100;

    private final Sessions sessions;
    private final PoissonDensity density;
    private final CohortSurvival survival;
    private final Predictor gamma;
    private final double[] abundance;
    private final double[] recruits;
    private final Point point = new Point();
    private final ParameterWatch watch = new ParameterWatch(this);

    ExpectedAbundance(Sessions sessions, PoissonDensity density, CohortSurvival survival, Predictor gamma) {
        this.sessions = sessions;
        this.density = density;
        this.survival = survival;
        this.gamma = gamma;
        abundance = new double[sessions.count()];
        recruits = new double[abundance.length];
    }

    @Override
    public List<Input> inputs() {
        return List.of(density, survival, gamma);
    }

    double abundance(int t) {
        update();
        return abundance[t];
    }

    double recruits(int t) {
        update();
        return recruits[t];
    }

    private void update() {
        if (!watch.hasChanged()) {
            return;
        }
        double[][] surviving = survival.current();
        recruits[0] = Math.min(MOST, density.abundance(0));
        abundance[0] = recruits[0];
        for (int t = 1; t < abundance.length; t++) {
            double perAnimal = Math.min(MOST, gamma.value(point.atCell(0, t - 1))) * sessions.interval(t - 1);
            recruits[t] = Math.min(MOST, perAnimal * abundance[t - 1]);
            abundance[t] = recruits[t];
            for (int cohort = 0; cohort < t; cohort++) {
                abundance[t] += recruits[cohort] * surviving[cohort][t];
            }
        }
    }
}
