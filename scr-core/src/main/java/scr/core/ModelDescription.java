package scr.core;

import java.util.List;
import scr.core.compose.Composition;
import scr.core.compose.Warning;
import scr.core.run.LoadedModel;

/**
 * A model and its data in words, as {@code scr check} gives them.
 *
 * @since 0.2.0
 */
public final class ModelDescription {
    private final List<String> data;
    private final List<String> model;
    private final List<String> priors;
    private final List<String> sampling;
    private final List<String> warnings;

    ModelDescription(LoadedModel.Checked checked) {
        Composition composition = checked.composition();
        sampling = checked.sampling();
        data = List.copyOf(composition.data());
        model = composition.sentences();
        priors = composition.priors();
        warnings = composition.warnings().stream().map(Warning::toString).toList();
    }

    /** Returns lines on the sessions, the habitat and each survey's tables. */
    public List<String> data() {
        return data;
    }

    /** Returns the model in sentences. */
    public List<String> model() {
        return model;
    }

    /** Returns each parameter's prior. */
    public List<String> priors() {
        return priors;
    }

    /** Returns which sampler or estimator will run, and why. */
    public List<String> sampling() {
        return sampling;
    }

    /** Returns the doubts about the data and the model, each with its consequence and remedy. */
    public List<String> warnings() {
        return warnings;
    }
}
