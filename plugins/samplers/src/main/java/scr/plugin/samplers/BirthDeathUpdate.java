package scr.plugin.samplers;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.sampling.Chain;

/**
 * Updates the unseen animals of an unbounded population, and with them their number.
 *
 * <p>If animals are independent, the unseen ones are the prior's Poisson process thinned by the chance of going
 * unrecorded, and are drawn anew.
 *
 * <p>Otherwise a birth-death process runs for a fixed time. Lives are proposed at the rate of that thinned process, and
 * each is proposed for removal at rate 1. Those rates balance a life's own terms, so only its effect on the others is
 * left to accept or reject.
 */
final class BirthDeathUpdate {
    /** Where all proposals are accepted, a life outlasts this with probability 0.22. */
    private static final double DURATION = 1.5;

    private final Chain chain;
    private final Lives lives;
    private final RandomGenerator random;
    private final PriorRedraw redraws;
    private final Life outsider;
    private final double[] rates;
    private int[] present = new int[64];
    private int count;

    BirthDeathUpdate(Chain chain, PriorRedraw redraws) {
        this.chain = chain;
        this.redraws = redraws;
        lives = chain.lives();
        random = chain.random();
        outsider = lives.probe();
        rates = new double[outsider.closes() + 1];
    }

    void run() {
        if (redraws.isExact()) {
            redrawAll();
        } else {
            runProcess();
        }
        chain.dropVacancies();
    }

    private void redrawAll() {
        for (int slot = lives.size() - 1; slot >= lives.seen(); slot--) {
            redraws.remove(lives.get(slot));
        }
        updateRates();
        for (int t = 0; t < rates.length; t++) {
            for (double time = random.nextExponential(); time < rates[t]; time += random.nextExponential()) {
                redraws.add(chain.vacancy(t), t);
            }
        }
    }

    private void runProcess() {
        count = 0;
        for (int slot = lives.seen(); slot < lives.size(); slot++) {
            list(slot);
        }
        double births = updateRates();
        for (double time = random.nextExponential() / (births + count);
                time < DURATION;
                time += random.nextExponential() / (births + count)) {
            double event = (births + count) * random.nextDouble();
            if (event < count ? tryDeath((int) event) : tryBirth(event - count)) {
                births = updateRates();
            }
        }
    }

    private boolean tryDeath(int index) {
        boolean accepted = redraws.remove(lives.get(present[index]));
        if (accepted) {
            present[index] = present[--count];
        }
        return accepted;
    }

    /** Proposes a life in the session whose part of the summed rates holds {@code position}. */
    private boolean tryBirth(double position) {
        int t = 0;
        for (double rest = position; t < rates.length - 1 && rest >= rates[t]; t++) {
            rest -= rates[t];
        }
        Life vacancy = chain.vacancy(t);
        boolean accepted = redraws.add(vacancy, t);
        if (accepted) {
            list(vacancy.slot());
        }
        return accepted;
    }

    private void list(int slot) {
        if (count == present.length) {
            present = Arrays.copyOf(present, 2 * count);
        }
        present[count++] = slot;
    }

    /** Returns the sum of the rates. Under per-capita recruitment they change with the lives. */
    private double updateRates() {
        double sum = 0;
        for (int t = 0; t < rates.length; t++) {
            rates[t] = chain.population().expectedEntries(outsider, t);
            sum += rates[t];
        }
        return sum;
    }
}
