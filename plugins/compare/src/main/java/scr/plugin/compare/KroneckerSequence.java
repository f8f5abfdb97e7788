package scr.plugin.compare;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.primes.Primes;
import org.jspecify.annotations.Nullable;

/**
 * Random numbers that cover their range more evenly than chance would: a randomly shifted Kronecker sequence.
 *
 * <p>The j-th number of point k is shift<sub>j</sub> + k sqrt(prime<sub>j</sub>), modulo 1. The shifts are uniform and
 * independent, so each point by itself is as good as ordinary random numbers for any part that draws from it.
 */
final class KroneckerSequence implements RandomGenerator {
    private static final int DIMENSIONS = 24;

    private final long seed;
    private final long[] shifts;
    private final long[] strides = new long[DIMENSIONS];
    private long point;
    private int dimension;
    private @Nullable SplittableRandom beyond;

    KroneckerSequence(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        shifts = random.longs(DIMENSIONS).toArray();
        this.seed = random.nextLong();
        int prime = 1;
        for (int j = 0; j < DIMENSIONS; j++) {
            prime = Primes.nextPrime(prime + 1);
            // Some generators read the low bits, so those must vary from point to point too.
            strides[j] = (long) (Math.sqrt(prime) % 1 * 0x1p32) << 32 | random.nextLong() >>> 32 | 1;
        }
    }

    /** Goes to the first number of a point. */
    KroneckerSequence at(int index) {
        point = index;
        dimension = 0;
        beyond = null;
        return this;
    }

    @Override
    public long nextLong() {
        if (dimension < DIMENSIONS) {
            long value = shifts[dimension] + point * strides[dimension];
            dimension++;
            return value;
        }
        if (beyond == null) {
            beyond = new SplittableRandom(seed + point);
        }
        return beyond.nextLong();
    }
}
