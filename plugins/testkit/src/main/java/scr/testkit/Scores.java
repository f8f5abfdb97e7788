package scr.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import scr.core.engine.MarkovChain;
import scr.core.engine.Variable;

/**
 * The slopes of the log density of lives and data in each parameter. At the values that the data were drawn from, a
 * slope has mean 0 if the density is normalised and is the one that the simulator draws from.
 */
final class Scores {
    /** Wide enough that the edge of local evaluation, worth 1e-5 an animal, does not show. */
    private static final double STEP = 0.005;

    private Scores() {}

    static Map<String, Double> of(MarkovChain chain) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (Variable variable : chain.model().variables()) {
            if (variable.prior() != null) {
                double at = variable.linked();
                double step = STEP * variable.unit();
                double slope =
                        (logDensity(chain, variable, at + step) - logDensity(chain, variable, at - step)) / (2 * step);
                variable.set(at);
                // A step may cross a constraint between parameters.
                scores.put(variable.name(), Double.isFinite(slope) ? slope : 0);
            }
        }
        chain.refresh();
        return scores;
    }

    private static double logDensity(MarkovChain chain, Variable variable, double linked) {
        variable.set(linked);
        chain.refresh();
        return chain.logDensity();
    }
}
