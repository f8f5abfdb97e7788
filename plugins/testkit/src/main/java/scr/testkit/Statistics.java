package scr.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Factor;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Role;
import scr.api.result.Quantity;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.engine.Variable;

/** Functions of a chain's state and its data, chosen so that an error in any part of a model shifts one of them. */
final class Statistics {
    private static final int LATENTS_ALONE = 3;

    private Statistics() {}

    /** Returns the free parameters, and for each block of latent ones a few members and the sum of squares. */
    static Map<String, Double> ofParameters(Model model) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        Map<String, Integer> latents = new HashMap<>();
        for (Variable variable : model.variables()) {
            if (variable.isLatent()) {
                statistics.merge("squares of " + variable.block(), variable.linked() * variable.linked(), Double::sum);
            }
            if (variable.prior() != null
                    || (variable.isLatent() && latents.merge(variable.block(), 1, Integer::sum) <= LATENTS_ALONE)) {
                statistics.put(variable.name(), variable.linked());
            }
        }
        return statistics;
    }

    /** Returns the reported quantities other than parameters, and sums over the lives. */
    static Map<String, Double> ofLives(Model model) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        for (Quantity quantity : model.quantities()) {
            double value = quantity.value().getAsDouble();
            statistics.put(quantity.name(), Double.isNaN(value) ? 0 : value);
        }
        model.variables().forEach(variable -> statistics.remove(variable.name()));
        Lives lives = model.lives();
        statistics.putAll(sums(model, "seen", 0, lives.seen()));
        statistics.putAll(sums(model, "unseen", lives.seen(), lives.size()));
        return statistics;
    }

    private static Map<String, Double> sums(Model model, String who, int from, int to) {
        List<String> names = new ArrayList<>(List.of("sessions alive", "x", "y", "distance from the middle", "steps"));
        IntStream.range(0, model.traits().size()).forEach(k -> names.add("trait " + k));
        double[] sums = new double[names.size()];
        Habitat habitat = model.habitat();
        for (int slot = from; slot < to; slot++) {
            Life life = model.lives().get(slot);
            for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
                double x = life.x(t) - (habitat.xMin() + habitat.xMax()) / 2;
                double y = life.y(t) - (habitat.yMin() + habitat.yMax()) / 2;
                sums[0] += life.isAlive(t) ? 1 : 0;
                sums[1] += x;
                sums[2] += y;
                sums[3] += Math.hypot(x, y) - (habitat.xMax() - habitat.xMin()) / 3;
                sums[4] +=
                        t > life.firstCentre() ? Math.hypot(life.x(t) - life.x(t - 1), life.y(t) - life.y(t - 1)) : 0;
            }
            for (int k = 0; k < model.traits().size() && life.entry() != Life.NEVER; k++) {
                sums[names.size() - model.traits().size() + k] += life.trait(k);
            }
        }
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, sums.length).forEach(k -> named.put(names.get(k) + " of the " + who, sums[k]));
        return named;
    }

    /** Returns each factor's log density, and their sum. */
    static Map<String, Double> ofDensities(MarkovChain chain) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        statistics.put("log density", chain.logDensity());
        Lives lives = chain.model().lives();
        for (Role role : Role.values()) {
            for (int slot = 0; slot < lives.size() && !lives.factors(role).isEmpty(); slot++) {
                Life life = lives.get(slot);
                double sum = IntStream.rangeClosed(life.opens(), life.closes())
                        .mapToDouble(t -> chain.view().logDensity(role, life, t))
                        .sum();
                statistics.merge("log density of role " + role, sum, Double::sum);
            }
        }
        for (Factor factor : chain.model().factors()) {
            if (factor instanceof JointFactor joint) {
                statistics.merge("log density of " + joint.getClass().getSimpleName(), joint.logDensity(), Double::sum);
            }
        }
        return statistics;
    }
}
