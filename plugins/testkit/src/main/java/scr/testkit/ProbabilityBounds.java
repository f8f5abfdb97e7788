package scr.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.model.DetectionFunction;
import scr.api.model.DistanceFunction;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Observation;
import scr.api.model.Point;
import scr.api.model.Role;
import scr.api.model.Shape;
import scr.api.model.Visit;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.support.model.InputGraph;

/** Looks for a logarithm that must be at most 0, and is not. */
final class ProbabilityBounds {
    private static final double ROUNDING = 1e-9;
    private static final int DISTANCES = 120;

    private ProbabilityBounds() {}

    /** Returns a sentence for each part at fault, in a chain's current state. */
    static List<String> violations(MarkovChain chain, List<Extension> used) {
        Model model = chain.model();
        Map<Class<?>, String> found = new LinkedHashMap<>();
        // Such a function's g is no probability, unless it falls with distance alone.
        boolean unbounded = used.stream()
                .anyMatch(each -> each instanceof DetectionFunction function
                        && function.needsRate()
                        && !(function instanceof DistanceFunction));
        InputGraph graph = new InputGraph();
        for (int slot = 0; slot < model.lives().size(); slot++) {
            Life life = model.lives().get(slot);
            for (int t = life.entry(); t <= life.last(); t++) {
                checkUnseen(model, life, t, found);
            }
            for (Observation survey :
                    unbounded ? List.<Observation>of() : model.surveys().values()) {
                survey.visits().stream()
                        .filter(visit -> life.isAlive(visit.session()))
                        .findFirst()
                        .ifPresent(visit -> graph.find(survey, Shape.class)
                                .forEach(shape -> checkShape(shape, life, visit, model.habitat(), found)));
            }
        }
        return found.values().stream().sorted().toList();
    }

    private static void checkUnseen(Model model, Life life, int t, Map<Class<?>, String> found) {
        for (LifeFactor factor :
                life.animal().isSeen() ? List.<LifeFactor>of() : model.lives().factors(Role.RECORD)) {
            double term = factor.logDensity(life, t);
            if (term > ROUNDING) {
                found.putIfAbsent(
                        factor.getClass(),
                        factor.getClass().getName() + " gives an unseen animal the term " + term
                                + ". It must be the whole log probability of no record, with no constant dropped.");
            }
        }
    }

    /** Tries the centre itself, and distances from the habitat's width down to a millionth of it. */
    private static void checkShape(Shape shape, Life life, Visit visit, Habitat habitat, Map<Class<?>, String> found) {
        double[] ys = {life.y(visit.session())};
        double[] logs = new double[1];
        shape.aim(new Point().at(life, visit));
        for (int k = 0; k < DISTANCES; k++) {
            double distance = k == 0 ? 0 : (habitat.xMax() - habitat.xMin()) * Math.pow(10, -6.0 * k / DISTANCES);
            double[] xs = {life.x(visit.session()) + distance};
            if (shape.refuses(xs[0], ys[0]).isEmpty()) {
                shape.logShape(xs, ys, 1, logs);
                if (!(logs[0] <= ROUNDING)) {
                    found.putIfAbsent(
                            shape.getClass(),
                            "logShape is " + logs[0] + " at a distance of " + distance
                                    + ". It must be the log of a shape that is at most 1, as -d / sigma is.");
                }
            }
        }
    }
}
