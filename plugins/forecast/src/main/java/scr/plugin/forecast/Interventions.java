package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.support.text.Numbers;

/** The parameters that a forecast sets or scales. */
final class Interventions {
    /** The name under which the number of recruits is scaled, whatever the recruitment. */
    private static final String RECRUITS = "recruits";

    /** Stands for an infinite value on the link scale, which would turn sums into NaN. */
    private static final double FURTHEST = 700;

    private static final int DIGITS = 6;

    private final Projector projector;
    private final Map<Integer, DoubleUnaryOperator> byIndex = new HashMap<>();
    private final List<String> inWords = new ArrayList<>();
    private double recruits = 1;

    Interventions(Scenario scenario, Projector projector) {
        this.projector = projector;
        Problems problems = new Problems();
        scenario.values().forEach((name, value) -> problems.check(() -> set(name, value)));
        scenario.factors().forEach((name, factor) -> problems.check(() -> scale(name, factor)));
        problems.throwIfAny();
    }

    /** Returns the value, on the link scale, that takes the place of a parameter's posterior draw. */
    double apply(int index, double linked) {
        return byIndex.getOrDefault(index, DoubleUnaryOperator.identity()).applyAsDouble(linked);
    }

    /** Returns the factor on the number of recruits. */
    double recruits() {
        return recruits;
    }

    List<String> inWords() {
        return inWords;
    }

    private void set(String name, double value) {
        for (int index : find(name, "--set")) {
            Link link = parameter(index).link();
            double linked = link.apply(value);
            if (Double.isNaN(linked) || Double.isInfinite(value)) {
                throw InputException.at(
                        Location.of("--set"),
                        name + " cannot be " + value + ".",
                        link == Link.IDENTITY
                                ? "Give a finite number."
                                : "Give a rate from 0 up, or a probability from 0 to 1.");
            }
            double bounded = Double.isInfinite(linked) ? Math.copySign(FURTHEST, linked) : linked;
            byIndex.put(index, drawn -> bounded);
        }
        inWords.add(name + " is set to " + Numbers.format(value, DIGITS) + ".");
    }

    private void scale(String name, double factor) {
        Location where = Location.of("--scale");
        if (!(factor >= 0) || Double.isInfinite(factor)) {
            throw InputException.at(where, name + " cannot be scaled by " + factor + ".", "Give a factor from 0 up.");
        }
        inWords.add(name + " is multiplied by " + Numbers.format(factor, DIGITS) + ".");
        if (name.equals(RECRUITS)) {
            recruits = factor;
            return;
        }
        double shift = Math.max(-FURTHEST, Math.log(factor));
        for (int index : find(name, "--scale")) {
            if (parameter(index).link() != Link.LOG) {
                throw InputException.at(
                        where,
                        name
                                + " is not a hazard or another rate with a log link, so a multiple of it has no clear meaning.",
                        "Give it a value with --set instead.");
            }
            byIndex.merge(index, drawn -> drawn + shift, DoubleUnaryOperator::andThen);
        }
    }

    private Parameter parameter(int index) {
        return projector.model().parameters().get(index);
    }

    /** Returns the parameters of a name; one without an index covers all its levels. */
    private List<Integer> find(String name, String option) {
        List<Integer> used = IntStream.range(0, projector.model().parameters().size())
                .filter(index -> !parameter(index).isLatent() && projector.reads(parameter(index)))
                .boxed()
                .toList();
        List<Integer> found = used.stream()
                .filter(index -> parameter(index).name().equals(name)
                        || parameter(index).name().startsWith(name + "["))
                .toList();
        if (found.isEmpty()) {
            List<String> names = used.stream()
                    .map(index -> parameter(index).name().replaceFirst("\\[.*", ""))
                    .distinct()
                    .toList();
            throw InputException.at(
                    Location.of(option),
                    "'" + name + "' is not a parameter of survival, recruitment or movement.",
                    Names.suggest(name, names));
        }
        Parameter first = parameter(found.get(0));
        if (first.link() != Link.IDENTITY && projector.onlyPlacesRecruits(first)) {
            throw InputException.at(
                    Location.of(option),
                    name + " depends on M, so a forecast takes the recruits per animal of past sessions instead.",
                    "Change those with --scale " + RECRUITS + "=FACTOR.");
        }
        return found;
    }
}
