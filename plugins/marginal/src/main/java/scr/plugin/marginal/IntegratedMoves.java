package scr.plugin.marginal;

import java.util.Arrays;
import java.util.List;
import scr.api.model.Life;
import scr.api.sampling.Chain;

/**
 * Metropolis-Hastings steps on the parameters with the animals integrated out, and then a draw of every life given
 * them.
 */
final class IntegratedMoves {
    /** Where independent proposals do well, a random walk is still tried now and then, in case they miss a tail. */
    private static final double LEAST_WALKS = 0.05;

    private static final double GOOD = 0.6;
    private static final int MOST_ROUNDS = 12;

    private final Chain chain;
    private final ParameterSpace space;
    private final Integral integral;
    private final Proposal proposal;
    private final int rounds;
    private final double walks;
    private final double[] scratch;
    private final double[] z;
    private final double[] held;
    private final double[] tried;
    private final double[] found;
    private double heldLog = Double.NaN;
    private double foundLog;
    private boolean moved;
    private boolean evaluatedAtHeld;

    IntegratedMoves(ModelStructure model, ParameterSpace space, Tuner.Tuned tuned) {
        this.space = space;
        chain = model.chain();
        integral = new Integral(model, tuned.shared(), tuned.quadrature());
        proposal = tuned.proposal();
        rounds = (int) Math.min(MOST_ROUNDS, Math.ceil(GOOD / 2 / tuned.efficiency()));
        walks = tuned.efficiency() > GOOD ? LEAST_WALKS : 1;
        scratch = proposal.scratch();
        z = new double[space.size()];
        held = new double[z.length];
        tried = new double[z.length];
        found = new double[z.length];
    }

    void run() {
        begin();
        for (int k = 0; k < rounds; k++) {
            if (chain.random().nextDouble() < walks) {
                walk();
            }
            jump();
        }
        // Lives that stay with their parameters are still a draw given them.
        if (finish()) {
            integral.drawLives();
        }
    }

    /**
     * Moves the parameters by steps in a random order, which makes them reversible as a whole. Returns a draw of the
     * lives there, or nothing if they did not move.
     */
    List<Life> propose() {
        begin();
        for (int k = 0; k < rounds; k++) {
            if (chain.random().nextDouble() < walks / (1 + walks)) {
                walk();
            } else {
                jump();
            }
        }
        return finish() ? integral.drawCopies(chain.random()) : List.of();
    }

    /** Hears that the parameters are put back where the last proposal began, which saves evaluating them again. */
    void undo() {
        System.arraycopy(found, 0, held, 0, held.length);
        heldLog = foundLog;
    }

    private void begin() {
        space.read(found);
        if (Double.isNaN(heldLog) || !Arrays.equals(found, held)) {
            System.arraycopy(found, 0, held, 0, held.length);
            heldLog = logPosterior(held);
        }
        foundLog = heldLog;
        moved = false;
    }

    private void jump() {
        proposal.base().whiten(held, z);
        double back = proposal.logDensity(z, scratch);
        proposal.draw(chain.random(), z, scratch);
        offer(back - proposal.logDensity(z, scratch));
    }

    /** Returns whether the parameters moved, and then has the integral evaluated where they are. */
    private boolean finish() {
        if (moved && !evaluatedAtHeld) {
            logPosterior(held);
        }
        space.settle(held);
        return moved;
    }

    /** Takes a step whose size varies tenfold, for a posterior that is narrower in some parts than in others. */
    private void walk() {
        double size = 3
                / Math.sqrt(Math.max(1, z.length))
                * Math.pow(10, -chain.random().nextDouble());
        proposal.base().whiten(held, z);
        for (int k = 0; k < z.length; k++) {
            z[k] += size * chain.random().nextGaussian();
        }
        offer(0);
    }

    private void offer(double logProposalRatio) {
        proposal.base().unwhiten(z, tried);
        double log = logPosterior(tried);
        evaluatedAtHeld = log > Double.NEGATIVE_INFINITY && chain.accept(log - heldLog + logProposalRatio);
        if (evaluatedAtHeld) {
            System.arraycopy(tried, 0, held, 0, held.length);
            heldLog = log;
            moved = true;
        }
    }

    private double logPosterior(double[] position) {
        double prior = space.moveTo(position);
        return prior > Double.NEGATIVE_INFINITY ? prior + integral.evaluate() : prior;
    }
}
