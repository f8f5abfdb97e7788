package scr.support.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import scr.api.model.Input;
import scr.api.model.Predictor;

/**
 * What each node of a model reads, directly or not. It remembers its answers, so ask only once the model has started.
 *
 * @since 0.2.0
 */
public final class InputGraph {
    private final IdentityHashMap<Input, List<Input>> closures = new IdentityHashMap<>();

    /** Creates it with nothing remembered. */
    public InputGraph() {}

    private List<Input> closure(Input node) {
        return closures.computeIfAbsent(node, root -> {
            List<Input> ordered = new ArrayList<>();
            visit(root, Collections.newSetFromMap(new IdentityHashMap<>()), ordered);
            return ordered;
        });
    }

    /** Returns the nodes of a type among a node and all that it reads, each once, with inputs before their readers. */
    public <T> List<T> find(Input node, Class<T> type) {
        return closure(node).stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns whether a node is an input, or reads it. */
    public boolean reads(Input node, Input input) {
        return closure(node).stream().anyMatch(other -> other == input);
    }

    /**
     * Returns the predictors that a node reads. It does not look into them, so it may be asked before the model has
     * started.
     */
    public static Stream<Predictor> predictors(Input node) {
        return node instanceof Predictor predictor
                ? Stream.of(predictor)
                : node.inputs().stream().flatMap(InputGraph::predictors);
    }

    private static void visit(Input node, Set<Input> visited, List<Input> ordered) {
        if (visited.add(node)) {
            node.inputs().forEach(input -> visit(input, visited, ordered));
            ordered.add(node);
        }
    }
}
