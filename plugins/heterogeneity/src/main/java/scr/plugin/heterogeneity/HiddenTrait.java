package scr.plugin.heterogeneity;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import scr.api.model.Animal;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Scope;
import scr.api.model.Trait;
import scr.support.model.HiddenVariation;

/** A trait that no table holds, which a term gives every animal, seen or not. As a covariate it is that trait. */
abstract class HiddenTrait implements Trait {
    static final String GROUP = "individual";

    private final String name;
    private final int index;

    /** Adds it to every life. */
    HiddenTrait(TermArguments call) {
        if (call.host().scope().kind() == Scope.Kind.CELLS
                || call.host().scope().kind() == Scope.Kind.SESSIONS) {
            throw call.error(
                    "cannot group by individual, because " + call.host().rate().name()
                            + " is not a rate of one animal.",
                    "Group by cell, by block or by session.");
        }
        name = call.prefix();
        index = call.context().addTrait(this);
    }

    final double of(Life life) {
        return life.trait(index);
    }

    @Override
    public final double known(Animal animal) {
        return Double.NaN;
    }

    @Override
    public final String traitName() {
        return name;
    }

    /** Returns the term's effect, a function of the trait and of some parameters. */
    final Effect effect(
            TermArguments call,
            String term,
            List<Parameter> parameters,
            DoubleUnaryOperator value,
            boolean replacesIntercept) {
        Effect effect = new IndividualEffect(term, new Value(), parameters, value, replacesIntercept);
        HiddenVariation.review(
                call.context(),
                effect,
                term + "(" + GROUP + ") in " + call.host().rate().name());
        return effect;
    }

    private final class Value implements Covariate {
        @Override
        public String name() {
            return GROUP;
        }

        @Override
        public Set<Axis> axes() {
            return EnumSet.of(Axis.TRAIT);
        }

        @Override
        public double value(Point point) {
            return of(point.life());
        }

        @Override
        public List<String> levels() {
            return traitLevels();
        }

        @Override
        public int traitIndex() {
            return index;
        }
    }

    private record IndividualEffect(
            String name,
            Covariate groups,
            List<Parameter> parameters,
            DoubleUnaryOperator function,
            boolean replacesIntercept)
            implements Effect {
        @Override
        public double value(Point point) {
            return function.applyAsDouble(groups.value(point));
        }

        @Override
        public double coefficient(int level) {
            return function.applyAsDouble(level);
        }

        @Override
        public List<Input> inputs() {
            return Stream.<Input>concat(Stream.of(groups), parameters.stream()).toList();
        }
    }
}
