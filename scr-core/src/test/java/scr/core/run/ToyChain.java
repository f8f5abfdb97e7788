package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import scr.api.result.RunningSummary;

/** A standard normal AR(1) process, the same with noise on top, and a constant. It starts far from its mean. */
final class ToyChain implements DrivenChain {
    static final Columns COLUMNS = new Columns(List.of("slow", "noisy", "constant", "sweep"), 3);

    private final double rho;
    private long seed;
    private long sweeps;
    private double x;
    private double noise;
    final Count count = new Count();
    Runnable onSweep = () -> {};

    static final class Count implements RunningSummary.Sums {
        int draws;

        @Override
        public void add() {
            draws++;
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeInt(draws);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            draws = in.readInt();
        }
    }

    ToyChain(long seed, double rho) {
        this.seed = seed;
        this.rho = rho;
    }

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public void start() {
        x = 30;
    }

    @Override
    public void sweep(boolean adapting) {
        onSweep.run();
        SplittableRandom random = new SplittableRandom(seed);
        x = rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian();
        noise = random.nextGaussian();
        seed = random.nextLong();
        sweeps++;
    }

    /** Shifts the state a little, as recomputing a running sum does, so that a misplaced refresh shows. */
    @Override
    public void refresh() {
        x += 1e-4;
    }

    @Override
    public void read(double[] row) {
        System.arraycopy(new double[] {x, x + noise, 7, sweeps}, 0, row, 0, row.length);
    }

    @Override
    public Map<String, RunningSummary.Sums> sums() {
        return Map.of("count", count);
    }

    @Override
    public void saveState(DataOutput out) throws IOException {
        out.writeLong(sweeps);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(seed);
        out.writeLong(sweeps);
        out.writeDouble(x);
    }

    @Override
    public void restore(DataInput in, boolean withTuning) throws IOException {
        seed = in.readLong();
        sweeps = in.readLong();
        x = in.readDouble();
    }
}
