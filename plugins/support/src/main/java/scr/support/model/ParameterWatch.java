package scr.support.model;

import org.jspecify.annotations.Nullable;
import scr.api.model.Input;
import scr.api.model.Parameter;

/**
 * Tells when a parameter that some node reads has changed, so that a cache can be kept until then.
 *
 * @since 0.2.0
 */
public final class ParameterWatch {
    private final Input node;
    private Parameter @Nullable [] parameters;
    private long version = Long.MIN_VALUE;

    /** Watches a node. Its inputs are followed at the first question, which must come after the model has started. */
    public ParameterWatch(Input node) {
        this.node = node;
    }

    /** Returns whether there was a change since the last call. The first call returns true. */
    public boolean hasChanged() {
        if (parameters == null) {
            parameters = new InputGraph().find(node, Parameter.class).toArray(new Parameter[0]);
        }
        long before = version;
        version = 0;
        for (Parameter parameter : parameters) {
            version += parameter.version();
        }
        return version != before;
    }
}
