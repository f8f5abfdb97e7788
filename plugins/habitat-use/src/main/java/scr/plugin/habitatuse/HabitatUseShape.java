package scr.plugin.habitatuse;

import java.util.List;
import java.util.Optional;
import scr.api.data.Habitat;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Shape;

/**
 * The time v = time x w / sum of w spent in a cell, where w = exp(-kappa d + selection). Weights are taken relative to
 * the nearest cell's, so a centre far outside the habitat gives finite values.
 */
final class HabitatUseShape extends Usage implements Shape {
    private static final double LOG_NEGLIGIBLE = Math.log(CellShares.NEGLIGIBLE);

    /** Weights may exceed the nearest cell's by e to this power before their own maximum has to be found. */
    private static final double SAFE_EXPONENT = 300;

    private final Habitat habitat;
    private final Predictor kappa;
    private final Selection selection;
    private final double time;
    private final double logTime;
    private final double wide;
    private final Lookup lookup;
    private final double[] xs;
    private final double[] ys;
    private CellShares aimed = new CellShares();
    private double decay;
    private int session;

    HabitatUseShape(Context context, Predictor kappa, Predictor selection, double time) {
        super(context);
        this.kappa = kappa;
        this.selection =
                new Selection(selection, cells.count(), context.sessions().count());
        this.time = time;
        logTime = Math.log(time);
        habitat = context.habitat();
        wide = Math.sqrt(habitat.area()) / 4;
        lookup = new Lookup(habitat);
        xs = new double[cells.count()];
        ys = new double[cells.count()];
    }

    @Override
    public List<Input> inputs() {
        return List.of(kappa, selection);
    }

    @Override
    double time() {
        return time;
    }

    @Override
    long stamp(Point at) {
        return mix(selection.stamp(at.session()), Double.doubleToRawLongBits(kappa.value(at)));
    }

    @Override
    void fill(Point at, CellShares use) {
        double[] eta = selection.in(at.session());
        double rate = kappa.value(at);
        int nearest = at.cell();
        double distance = cells.distance(use.x, use.y, nearest);
        double lead = selection.highest(at.session()) - eta[nearest];
        use.reach = distance + (lead - LOG_NEGLIGIBLE) / rate;
        int from = cells.from(use.y - use.reach);
        int n = cells.to(use.y + use.reach) - from;
        double[] weights = use.open(from, from + n);
        if (from > 0) {
            System.arraycopy(cells.x, from, xs, 0, n);
            System.arraycopy(cells.y, from, ys, 0, n);
        }
        kernels.distances(use.x, use.y, from > 0 ? xs : cells.x, from > 0 ? ys : cells.y, n, weights);
        double level = eta[nearest] - rate * distance;
        for (int k = 0; k < n; k++) {
            weights[k] = -rate * weights[k] - level;
        }
        kernels.add(1, eta, from, weights, 0, n);
        use.normalise(lead > SAFE_EXPONENT ? level + use.lower() : level, cells, kernels);
    }

    @Override
    public void aim(Point point) {
        aimed = of(point);
        decay = kappa.value(point);
        session = point.session();
    }

    @Override
    public void logShape(double[] placesX, double[] placesY, int n, double[] out) {
        double[] eta = selection.in(session);
        for (int k = 0; k < n; k++) {
            int cell = habitat.cellAt(placesX[k], placesY[k]);
            out[k] = cell < 0
                    ? Double.NEGATIVE_INFINITY
                    : logTime - aimed.logSum + eta[cell] - decay * cells.distance(aimed.x, aimed.y, cell);
        }
    }

    @Override
    public boolean shape(double[] placesX, double[] placesY, int n, double[] out) {
        int[] found = lookup.cells(placesX, placesY, n);
        double[] shares = aimed.shares;
        int from = aimed.from;
        int to = aimed.to;
        for (int k = 0; k < n; k++) {
            int cell = found[k];
            out[k] = cell >= from && cell < to ? time * shares[cell - from] : 0;
        }
        return true;
    }

    @Override
    public double reach(double g) {
        double excess = logTime - aimed.logSum + selection.highest(session) - Math.log(g);
        double reach = Math.max(0, excess / decay) + cells.radius;
        // The same places every time are looked up once, which beats choosing among them where most are near anyway.
        return reach < wide ? reach : Double.POSITIVE_INFINITY;
    }

    @Override
    public double spread() {
        // exp(-kappa d) has variance 3 / kappa^2 along one axis, and a centre is anywhere in its cell.
        return Math.sqrt(3 / (decay * decay) + habitat.cellArea() / 12);
    }

    @Override
    public Optional<String> refuses(double placeX, double placeY) {
        return habitat.cellAt(placeX, placeY) < 0
                ? Optional.of("lies outside the habitat, where under 'habitat-use' no animal spends any time")
                : Optional.empty();
    }
}
