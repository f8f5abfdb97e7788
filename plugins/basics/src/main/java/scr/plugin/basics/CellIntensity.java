package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
    private final BiFunction<Integer, Integer, Point> points;
    private final Kernels kernels;
    private final Layer[] layers;

    CellIntensity(Context context, Predictor predictor) {
        this(context, predictor, (cell, t) -> new Point().atCell(cell, t));
    }

    /** Creates it for a predictor that is read at {@code points}, by cell and session. */
    CellIntensity(Context context, Predictor predictor, BiFunction<Integer, Integer, Point> points) {
        this.predictor = predictor;
        this.points = points;
        habitat = context.habitat();
        kernels = context.service(Kernels.class);
        layers = new Layer[context.sessions().count()];
        boolean bySession = changesBySession(predictor) || habitat.isBySession();
        for (int t = 0; t < layers.length; t++) {
            layers[t] = t == 0 || bySession ? new Layer(t, context.sessions().label(t)) : layers[0];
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
        Layer layer = layers[t].current();
        if (layer.site == habitat) {
            return layer.shares;
        }
        double[] all = new double[habitat.cells()];
        for (int k = 0; k < layer.cells.length; k++) {
            all[layer.cells[k]] = layer.shares[k];
        }
        return all;
    }

    @Override
    public Optional<double[]> shares(Life life, int t) {
        return Optional.of(layers[t].current().shares);
    }

    @Override
    public double logDensity(Life life, int t) {
        Layer layer = layers[t];
        int cell =
                !life.isInside(t) ? -1 : layer.site == habitat ? life.cell(t) : layer.site.cellAt(life.x(t), life.y(t));
        return cell >= 0 ? Math.log(layer.current().shares[cell] / habitat.cellArea()) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        UniformIntensity.drawInCell(layers[t].site, layers[t].current().drawCell(random), life, t, random);
    }

    /** Returns the log of the sum of exp(eta) over the cells. */
    double logSum(int t) {
        return layers[t].current().logSum;
    }

    /** The weights of one session, or of all if they do not change, computed when they are first needed. */
    private final class Layer {
        /** Sums are kept for blocks of cells, which a draw then walks: a small table that stays in the cache. */
        private static final int BLOCK = 16;

        private final int session;
        private final Habitat site;
        private final int[] cells;
        private final double[] shares;
        private final double[] cumulative;
        private @Nullable Consumer<double[]> eta;
        private double logSum;
        private long version = Long.MIN_VALUE;

        Layer(int session, String label) {
            this.session = session;
            site = habitat.of(label);
            cells = habitat.cellsOf(label);
            shares = new double[cells.length];
            cumulative = new double[(cells.length + BLOCK - 1) / BLOCK];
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
                eta = predictor.tabulate(n, cell -> points.apply(cells[cell], session));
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
            logSum = most + Math.log(total);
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
