package scr.plugin.marginal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Animal;
import scr.api.model.Life;
import scr.api.model.Trait;

/**
 * The classes of animals that are integrated apart: every combination of the levels, or quadrature nodes, of the
 * traits.
 */
final class TraitNodes {
    private final List<Trait> traits;
    private final Trait.@Nullable Nodes[] rules;

    /** One trait of a class: a value, or else the index of a node whose value follows the parameters. */
    record Choice(double value, int node) {
        static Choice of(double value) {
            return new Choice(value, -1);
        }
    }

    TraitNodes(List<Trait> traits, int order) {
        this.traits = traits;
        rules = traits.stream()
                .map(trait ->
                        trait.traitLevels().isEmpty() ? trait.quadrature(order).orElseThrow() : null)
                .toArray(Trait.Nodes[]::new);
    }

    /** Returns how many classes an animal could be of. */
    double count(Animal animal) {
        return IntStream.range(0, rules.length)
                .mapToDouble(k -> choices(k, animal).size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Returns the classes that an animal could be of. */
    List<List<Choice>> classesOf(Animal animal) {
        List<List<Choice>> classes = List.of(List.of());
        for (int k = 0; k < rules.length; k++) {
            List<Choice> choices = choices(k, animal);
            classes = classes.stream()
                    .flatMap(before -> choices.stream()
                            .map(next -> Stream.concat(before.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return classes;
    }

    private List<Choice> choices(int index, Animal animal) {
        double known = animal.isSeen() ? traits.get(index).known(animal) : Double.NaN;
        if (!Double.isNaN(known)) {
            return List.of(Choice.of(known));
        }
        Trait.Nodes rule = rules[index];
        return rule == null
                ? IntStream.range(0, traits.get(index).traitLevels().size())
                        .mapToObj(Choice::of)
                        .toList()
                : IntStream.range(0, rule.size())
                        .mapToObj(node -> new Choice(0, node))
                        .toList();
    }

    /** Returns whether the value of a continuous trait is on record, which makes the animal a class of its own. */
    boolean isUnique(Animal animal) {
        return IntStream.range(0, rules.length)
                .anyMatch(k -> rules[k] != null && !Double.isNaN(traits.get(k).known(animal)));
    }

    boolean hasContinuous() {
        return Stream.of(rules).anyMatch(Objects::nonNull);
    }

    /** Gives a life a class's traits, and returns the log of that class's weight. */
    double assign(List<Choice> choices, Life.Draft life) {
        for (int k = 0; k < rules.length; k++) {
            Choice choice = choices.get(k);
            life.setTrait(k, choice.node() < 0 ? choice.value() : rule(k).value(choice.node()));
        }
        double log = 0;
        for (int k = 0; k < rules.length; k++) {
            int node = choices.get(k).node();
            log += node < 0 ? traits.get(k).logDensity(life, life.opens()) : Math.log(rule(k).weight(node));
        }
        return log;
    }

    private Trait.Nodes rule(int index) {
        return Objects.requireNonNull(rules[index]);
    }
}
