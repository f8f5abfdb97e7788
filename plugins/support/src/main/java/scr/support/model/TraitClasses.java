package scr.support.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Role;
import scr.api.model.Trait;

/**
 * The classes of animals that some traits with levels mark out: every combination of those levels, the first trait's
 * running fastest.
 *
 * @since 0.2.0
 */
public final class TraitClasses implements Input {
    /** The most classes that are followed apart. */
    public static final int MOST = 64;

    private final List<Covariate> covariates;
    private final List<Trait> traits;
    private final Life.Draft[] members;

    /** Creates them once the lives are there, for covariates that pass {@link #classifiers}. */
    public TraitClasses(Lives lives, List<Covariate> covariates) {
        this.covariates = covariates;
        List<Trait> all = lives.factors(Role.TRAIT).stream()
                .filter(Trait.class::isInstance)
                .map(Trait.class::cast)
                .toList();
        traits = covariates.stream().map(each -> all.get(each.traitIndex())).toList();
        members = IntStream.range(0, (int) count(covariates))
                .mapToObj(index -> member(lives, index))
                .toArray(Life.Draft[]::new);
    }

    /**
     * Returns those of some covariates that vary by trait, each trait once; nothing if one of them has no levels, or
     * there are too many classes.
     */
    public static Optional<List<Covariate>> classifiers(List<Covariate> covariates) {
        Map<Integer, Covariate> byIndex = new TreeMap<>();
        for (Covariate covariate : covariates) {
            if (covariate.axes().contains(Axis.TRAIT)) {
                if (covariate.traitIndex() < 0 || covariate.levels().isEmpty()) {
                    return Optional.empty();
                }
                byIndex.put(covariate.traitIndex(), covariate);
            }
        }
        return Optional.of(List.copyOf(byIndex.values())).filter(found -> count(found) <= MOST);
    }

    /** Returns how many classes some classifiers make. */
    public static double count(List<Covariate> covariates) {
        return covariates.stream().mapToDouble(each -> each.levels().size()).reduce(1, (a, b) -> a * b);
    }

    private Life.Draft member(Lives lives, int index) {
        Life.Draft life = lives.probe();
        life.setSpan(0, life.closes(), 0);
        int rest = index;
        for (Covariate covariate : covariates) {
            life.setTrait(covariate.traitIndex(), rest % covariate.levels().size());
            rest /= covariate.levels().size();
        }
        return life;
    }

    /** Returns the number of classes, which is 1 if there is no trait. */
    public int size() {
        return members.length;
    }

    /**
     * Returns a point with an animal of a class, alive throughout, whose centre in session {@code t} is that of a cell.
     * The next call moves it.
     */
    public Point at(int index, Habitat habitat, int cell, int t) {
        members[index].setCentre(t, habitat.x(cell), habitat.y(cell));
        return new Point().at(members[index], t);
    }

    /** Returns the class that has these levels. */
    public int classOf(ToDoubleFunction<Covariate> levels) {
        int index = 0;
        for (int k = covariates.size() - 1; k >= 0; k--) {
            index = index * covariates.get(k).levels().size() + (int) levels.applyAsDouble(covariates.get(k));
        }
        return index;
    }

    /** Returns a class's share of the population, at the current parameters. */
    public double share(int index) {
        double log = 0;
        for (int k = 0; k < traits.size(); k++) {
            log += traits.get(k).logDensity(members[index], 0);
        }
        return Math.exp(log);
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(traits);
    }
}
