package scr.support.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Role;
import scr.api.model.Trait;

/**
 * The product of the quadrature rules of some traits, the first trait's nodes running fastest.
 *
 * @since 0.2.0
 */
public final class TraitQuadrature implements Input {
    private final List<Trait> traits;
    private final int[] indices;
    private final Trait.Nodes[] rules;

    private TraitQuadrature(List<Trait> traits, int[] indices, Trait.Nodes[] rules) {
        this.traits = traits;
        this.indices = indices;
        this.rules = rules;
    }

    /**
     * Returns the product for the traits with these indices, once the lives are there; nothing if one has no rule.
     *
     * @param order the number of nodes for each continuous trait
     */
    public static Optional<TraitQuadrature> of(Lives lives, int[] indices, int order) {
        List<Trait> all = lives.factors(Role.TRAIT).stream()
                .filter(Trait.class::isInstance)
                .map(Trait.class::cast)
                .toList();
        List<Trait> traits = Arrays.stream(indices).mapToObj(all::get).toList();
        Trait.Nodes[] rules = traits.stream()
                .flatMap(trait -> trait.quadrature(order).stream())
                .toArray(Trait.Nodes[]::new);
        return rules.length == indices.length
                ? Optional.of(new TraitQuadrature(traits, indices.clone(), rules))
                : Optional.empty();
    }

    /** Returns the number of nodes, which is 1 if there is no trait. */
    public long size() {
        return Stream.of(rules).mapToLong(Trait.Nodes::size).reduce(1, (a, b) -> Math.min(Integer.MAX_VALUE, a * b));
    }

    /** Gives a life the traits of a node, and returns that node's weight. */
    public double assign(int node, Life.Draft life) {
        double weight = 1;
        int rest = node;
        for (int k = 0; k < rules.length; k++) {
            int own = rest % rules[k].size();
            rest /= rules[k].size();
            life.setTrait(indices[k], rules[k].value(own));
            weight *= rules[k].weight(own);
        }
        return weight;
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(traits);
    }
}
