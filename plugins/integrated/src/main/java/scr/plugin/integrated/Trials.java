package scr.plugin.integrated;

import java.util.Arrays;

/**
 * The animals that could be encountered at one site with one effort, and the Poisson-binomial distribution of how many
 * are.
 *
 * <p>Dividing an animal out of the distribution loses all accuracy where it was the likeliest source, so it is
 * convolved anew from the few animals within reach. That only ever adds positive numbers.
 */
final class Trials {
    private static final double TINY = 1e-280;
    private static final double LOG_TINY = Math.log(TINY);
    private static final double SHORTFALL_COST = 30;
    private static final int FIRST_CAPACITY = 16;

    private final double[] law;
    private int[] slots = new int[FIRST_CAPACITY];
    private double[] chances = new double[FIRST_CAPACITY];
    private int size;

    /** Creates it for counts up to {@code most}. */
    Trials(int most) {
        law = new double[most + 1];
    }

    void clear() {
        size = 0;
    }

    void add(int slot, double chance) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size);
            chances = Arrays.copyOf(chances, 2 * size);
        }
        slots[size] = slot;
        chances[size++] = chance;
    }

    void remove(int slot) {
        for (int k = 0; k < size; k++) {
            if (slots[k] == slot) {
                size--;
                slots[k] = slots[size];
                chances[k] = chances[size];
                return;
            }
        }
    }

    /** Works out the distribution as it would be if the animal in a slot had another chance. */
    void convolve(int slot, double chance) {
        Arrays.fill(law, 0);
        law[0] = 1;
        include(chance, 1);
        for (int k = 0; k < size; k++) {
            if (slots[k] != slot) {
                include(chances[k], k + 2);
            }
        }
    }

    private void include(double p, int animals) {
        double q = 1 - p;
        for (int count = Math.min(animals, law.length - 1); count > 0; count--) {
            law[count] = law[count] * q + law[count - 1] * p;
        }
        law[0] *= q;
    }

    /**
     * Returns the log probability of a count under the last distribution. One that is out of reach gets a finite value,
     * far below any real one, that rises as it comes closer: a chain may start there, and finds its way out.
     */
    double logProbability(int count) {
        if (law[count] > TINY) {
            return Math.log(law[count]);
        }
        for (int fewer = count - 1; fewer >= 0; fewer--) {
            if (law[fewer] > TINY) {
                return LOG_TINY - SHORTFALL_COST * (count - fewer);
            }
        }
        double mean = 0;
        for (int k = 0; k < size; k++) {
            mean += chances[k];
        }
        return LOG_TINY - mean;
    }
}
