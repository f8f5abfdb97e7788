package scr.plugin.basics;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Predictor;

/** Centres lie in each cell with a probability proportional to exp(eta), and uniformly within it. */
final class CellIntensity implements Intensity {
    private final Habitat habitat;
    private final Predictor predictor;
    private final Kernels kernels;
    private final Layer[] layers;

    CellIntensity(Context context, Predictor predictor) {
        this.predictor = predictor;
        habitat = context.habitat();
        kernels = context.service(Kernels.class);
        layers = new Layer[context.sessions().count()];
        boolean bySession = changesBySession(predictor);
        for (int t = 0; t < layers.length; t++) {
            layers[t] = t == 0 || bySession ? new Layer(t) : layers[0];
        }
    }

    /** Returns whether a node reads a predictor that varies by session. */
    static boolean changesBySession(Input input) {
        return input instanceof Predictor predictor
                ? predictor.axes().contains(Axis.SESSION)
                : input.inputs().stream().anyMatch(CellIntensity::changesBySession);
    }

    @Override
    public List<Input> inputs() {
        return List.of(predictor);
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public long version() {
        return predictor.version();
    }

    @Override
    public double[] shares(int t) {
        return layers[t].current().shares;
    }

    @Override
    public double logDensity(Life life, int t) {
        return life.isInside(t) ? Math.log(shares(t)[life.cell(t)] / habitat.cellArea()) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        UniformIntensity.drawInCell(habitat, layers[t].current().drawCell(random), life, t, random);
    }

    /** The weights of one session, or of all if they do not change, computed when they are first needed. */
    private final class Layer {
        /** Sums are kept for blocks of cells, which a draw then walks: a small table that stays in the cache. */
        private static final int BLOCK = 16;

        private final int session;
        private final double[] shares = new double[habitat.cells()];
        private final double[] cumulative = new double[(habitat.cells() + BLOCK - 1) / BLOCK];
        private @Nullable Consumer<double[]> eta;
        private long version = Long.MIN_VALUE;

        Layer(int session) {
            this.session = session;
        }

        Layer current() {
            if (version != predictor.version()) {
                compute();
                version = predictor.version();
            }
            return this;
        }

        private void compute() {
            int n = shares.length;
            if (eta == null) {
                eta = predictor.tabulate(n, cell -> new Point().atCell(cell, session));
            }
            eta.accept(shares);
            double most = Double.NEGATIVE_INFINITY;
            for (double value : shares) {
                most = value > most ? value : most;
            }
            for (int cell = 0; cell < n; cell++) {
                shares[cell] -= most;
            }
            kernels.exp(shares, n);
            double total = 0;
            for (int block = 0; block < cumulative.length; block++) {
                double sum = 0;
                for (int cell = block * BLOCK; cell < Math.min(n, (block + 1) * BLOCK); cell++) {
                    sum += shares[cell];
                }
                total += sum;
                cumulative[block] = total;
            }
            double scale = 1 / total;
            for (int cell = 0; cell < n; cell++) {
                shares[cell] *= scale;
            }
        }

        int drawCell(RandomGenerator random) {
            double total = cumulative[cumulative.length - 1];
            double target = total * random.nextDouble();
            int low = 0;
            int high = cumulative.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cumulative[middle] > target) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            double rest = (target - (low == 0 ? 0 : cumulative[low - 1])) / total;
            int cell = low * BLOCK;
            int last = Math.min(shares.length, cell + BLOCK) - 1;
            while (cell < last && rest >= shares[cell]) {
                rest -= shares[cell++];
            }
            return cell;
        }
    }
}
