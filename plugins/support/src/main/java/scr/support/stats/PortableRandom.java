package scr.support.stats;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers by xoshiro256++, which can be saved and are the same on every JDK.
 *
 * @since 0.2.0
 */
public final class PortableRandom implements RandomGenerator {
    private final XoShiRo256PlusPlus source;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    /** Creates a stream; nearby seeds give unrelated streams. */
    public PortableRandom(long seed) {
        SplitMix64 mixer = new SplitMix64(seed);
        source = new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next());
        normal = ZigguratSampler.NormalizedGaussian.of(source);
        exponential = ZigguratSampler.Exponential.of(source);
    }

    @Override
    public long nextLong() {
        return source.next();
    }

    @Override
    public double nextDouble() {
        return (source.next() >>> 11) * 0x1.0p-53;
    }

    @Override
    public int nextInt(int bound) {
        return (int) (nextDouble() * bound);
    }

    @Override
    public double nextGaussian() {
        return normal.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }

    /** Writes the stream's state. */
    public void save(DataOutput out) throws IOException {
        byte[] state = ((RandomProviderDefaultState) source.saveState()).getState();
        out.writeInt(state.length);
        out.write(state);
    }

    /** Reads what {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        byte[] state = new byte[in.readInt()];
        in.readFully(state);
        source.restoreState(new RandomProviderDefaultState(state));
    }
}
