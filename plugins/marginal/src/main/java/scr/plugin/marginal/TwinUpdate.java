package scr.plugin.marginal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.sampling.Chain;
import scr.api.sampling.Update;

/**
 * Proposes the parameters and all the lives together from the model's {@link Twin}, in turn with the other samplers.
 *
 * <p>The proposal is reversible under the twin's posterior. So it is accepted by the ratio, new over old, of the
 * model's density to the twin's, in which the surveys and the centres cancel.
 */
final class TwinUpdate implements Update {
    /** The other samplers run once in this many sweeps, which gives each kind about half the time. */
    private static final int PERIOD = 5;

    /** Warm-up gives the twin up if fewer than this share of its proposals pass, once it has made enough to tell. */
    private static final double LEAST_ACCEPTANCE = 0.05;

    private static final int ENOUGH = 150;

    private final ModelStructure model;
    private final Chain chain;
    private final Twin twin;
    private final ParameterSpace space;
    private final boolean requested;
    private final List<Update> others;
    private @Nullable Outcome outcome;
    private @Nullable IntegratedMoves moves;
    private long sweeps;
    private int proposed;
    private int accepted;

    private record Outcome(TwinTuner.@Nullable Tuned tuned) {}

    TwinUpdate(ModelStructure model, boolean requested, List<Update> others) {
        this.model = model;
        this.requested = requested;
        this.others = others;
        chain = model.chain();
        twin = new Twin(model);
        space = new ParameterSpace(chain);
    }

    @Override
    public void run(boolean adapting) {
        TwinTuner.Tuned tuned = outcome().tuned();
        boolean used = tuned != null && !isGivenUp();
        if (sweeps++ % PERIOD == 0 || !used) {
            for (int k = 0; k < others.size(); k++) {
                others.get(k).run(adapting);
            }
        }
        if (tuned != null && used) {
            step(tuned, adapting);
        }
    }

    private boolean isGivenUp() {
        return !requested && proposed >= ENOUGH && accepted < LEAST_ACCEPTANCE * proposed;
    }

    private void step(TwinTuner.Tuned tuned, boolean adapting) {
        List<Life> held = twin.copyLives();
        double[] position = space.position();
        double logRatio = -twin.logOwn();
        chain.replaceLives(tuned.reference());
        logRatio += twin.logTwin(held);
        if (moves == null) {
            moves = new IntegratedMoves(model, space, tuned.integrated());
        }
        List<Life> drawn = moves.propose();
        if (!drawn.isEmpty()) {
            logRatio -= twin.logTwin(drawn);
            chain.replaceLives(drawn);
            logRatio += twin.logOwn();
            boolean passed = !Double.isNaN(logRatio) && chain.accept(logRatio);
            proposed += adapting ? 1 : 0;
            accepted += adapting && passed ? 1 : 0;
            if (passed) {
                return;
            }
            moves.undo();
        }
        space.settle(position);
        chain.replaceLives(held);
    }

    private Outcome outcome() {
        if (outcome == null) {
            List<Life> held = twin.copyLives();
            double[] position = space.position();
            outcome = chain.shared("uncoupled twin " + requested, Outcome.class, this::tune);
            space.settle(position);
            chain.replaceLives(held);
        }
        return outcome;
    }

    private Outcome tune() {
        try {
            return new Outcome(new TwinTuner(model, space, requested).tune());
        } catch (NotIntegrable e) {
            return new Outcome(null);
        }
    }

    String explain() {
        return (outcome != null && outcome.tuned() == null) || isGivenUp()
                ? "Proposals from a twin of the model with independent animals were tried, and did not help."
                : "Some proposals of the parameters and all lives together come from a twin of the model, in which the"
                        + " number of animals is held and they can be integrated out.";
    }

    /** The tuning is not saved, since it follows from the model and data. */
    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweeps);
        out.writeInt(proposed);
        out.writeInt(accepted);
        for (Update update : others) {
            update.save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sweeps = in.readLong();
        proposed = in.readInt();
        accepted = in.readInt();
        for (Update update : others) {
            update.restore(in);
        }
    }
}
