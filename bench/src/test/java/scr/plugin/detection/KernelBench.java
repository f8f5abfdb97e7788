package scr.plugin.detection;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import scr.api.model.Visit;

/** One animal against 256 detectors, on the vector path and on its scalar twin. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBench {
    private static final int SIDE = 16;
    private static final int N = SIDE * SIDE;

    @Param({"vector", "scalar"})
    private String path;

    private final float[] floatOnes = new float[N];
    private final double[] ones = new double[N];
    private final double[] hazards = new double[N];
    private final double[] scratch = new double[N];
    private Arithmetic arithmetic;
    private DetectorIndex layout;
    private int[] blocks;
    private double x = 6.3;

    /** Lays the detectors out. */
    @Setup
    public void layOut() {
        arithmetic = path.equals("vector") ? new VectorArithmetic() : new ScalarArithmetic();
        layout = new DetectorIndex(IntStream.range(0, N)
                .mapToObj(k -> new Visit("s", k, 0, 0, "d" + k, k % SIDE, k / SIDE, 1))
                .toList());
        blocks = layout.near(0, 0, DetectorIndex.EVERYWHERE).blocks();
        Arrays.fill(floatOnes, 1);
        Arrays.fill(ones, 1);
        Arrays.setAll(hazards, k -> 0.01 * (k + 1));
    }

    /** The half-normal with equal effort. */
    @Benchmark
    public double missProduct() {
        return arithmetic.missProduct(layout, floatOnes, blocks, blocks.length, x, 8, -0.125, 0.1);
    }

    /** The half-normal with unequal effort. */
    @Benchmark
    public double bellHazardSum() {
        arithmetic.bellHazards(layout, floatOnes, blocks, blocks.length, x, 8, -0.125, 0.1, scratch);
        return arithmetic.weigh(scratch, ones, blocks, blocks.length);
    }

    /** The general path: a hazard for each detector, weighted by its effort. */
    @Benchmark
    public double hazardSum() {
        arithmetic.squares(layout, blocks, blocks.length, x, 8, -0.125, scratch);
        arithmetic.exp(scratch, N);
        arithmetic.scale(scratch, ones, blocks, blocks.length, 0.1, scratch);
        arithmetic.toHazards(scratch, N);
        return arithmetic.weigh(scratch, ones, blocks, blocks.length);
    }

    /** The likelihood of presence records. */
    @Benchmark
    public double presence() {
        return arithmetic.sumLogHit(hazards, ones, N);
    }
}
