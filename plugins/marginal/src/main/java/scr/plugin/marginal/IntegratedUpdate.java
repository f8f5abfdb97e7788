package scr.plugin.marginal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.sampling.Update;

/**
 * Tunes itself at its first run, and then samples the integrated likelihood, or else falls back on the other samplers.
 */
final class IntegratedUpdate implements Update {
    private final ModelStructure model;
    private final ParameterSpace space;
    private final boolean requested;
    private final List<Update> fallback;
    private @Nullable Outcome outcome;
    private @Nullable IntegratedMoves moves;

    /** The tuning, or else why there is none. */
    private record Outcome(Tuner.@Nullable Tuned tuned, String obstacle) {}

    IntegratedUpdate(ModelStructure model, boolean requested, List<Update> fallback) {
        this.model = model;
        this.requested = requested;
        this.fallback = fallback;
        space = new ParameterSpace(model.chain());
    }

    @Override
    public void run(boolean adapting) {
        Tuner.Tuned tuned = outcome().tuned();
        if (tuned == null) {
            for (int k = 0; k < fallback.size(); k++) {
                fallback.get(k).run(adapting);
            }
            return;
        }
        if (moves == null) {
            moves = new IntegratedMoves(model, space, tuned);
        }
        moves.run();
    }

    private Outcome outcome() {
        if (outcome == null) {
            double[] position = space.position();
            outcome = model.chain().shared("integrated sampler " + requested, Outcome.class, this::tune);
            space.settle(position);
        }
        return outcome;
    }

    private Outcome tune() {
        try {
            return new Outcome(new Tuner(model, space, requested).tune(), "");
        } catch (NotIntegrable e) {
            return new Outcome(null, e.clause());
        }
    }

    @Override
    public boolean isSelfTuned() {
        return outcome().tuned() != null;
    }

    /** Returns how the model is sampled, given why this sampler was chosen. */
    String explain(String reason) {
        Tuner.Tuned tuned = outcome == null ? null : outcome.tuned();
        if (outcome != null && tuned == null) {
            return IntegratedSampler.ofLives(outcome.obstacle());
        }
        return "The sampler is 'integrated', because " + reason + ". It sums the animals out of the likelihood"
                + (tuned == null ? "" : " on " + tuned.nodes()) + ", and then draws their lives.";
    }

    /** The tuning is not saved, since it follows from the model and data. */
    @Override
    public void save(DataOutput out) throws IOException {
        for (Update update : fallback) {
            update.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        for (Update update : fallback) {
            update.restore(in);
        }
    }
}
