package scr.plugin.marginal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.support.text.Numbers;

/** Adapts a quadrature to some values of the parameters, and checks its error there. It moves the parameters. */
final class QuadratureSearch {
    /**
     * How much the error of the log likelihood may vary over the posterior, as twice its SD. An error that is constant
     * does no harm.
     */
    static final double TOLERANCE = 0.05;

    /** How large the error itself may be, where the likelihoods of different models are compared. */
    static final double MOST_BIAS = 0.1;

    private static final int MOST_REFINEMENTS = 8;

    private final ModelStructure model;
    private final ParameterSpace space;
    private final SharedTerms shared;
    private @Nullable Quadrature quadrature;
    private @Nullable Integral integral;
    private double reach;
    private double error = Double.NaN;
    private double bias = Double.NaN;
    private boolean oversized;

    /** Examines the model near a position. */
    QuadratureSearch(ModelStructure model, ParameterSpace space, double[] near) throws NotIntegrable {
        this.model = model;
        this.space = space;
        space.moveTo(space.beside(near));
        shared = new SharedTerms(model);
        if (shared.readsLaterRecords() || !MarkovCheck.holds(model)) {
            throw new NotIntegrable("one of its parts reads more of a life than the present session");
        }
        layOutAt(near);
        requireFit();
    }

    /** Starts again, with the nodes that suit one position. If those would be too many it keeps the ones it has. */
    void layOutAt(double[] position) {
        space.moveTo(position);
        FirstQuadrature first = new FirstQuadrature(model, shared::lastCentre);
        Quadrature guessed = first.quadrature();
        oversized = !new WorkCount(model, guessed, first.reach()).fits(1);
        if (!oversized) {
            reach = first.reach();
            quadrature = guessed;
            quadrature = findWindows(List.of(position)).withoutNeedlessLattices();
        }
    }

    void requireFit() throws NotIntegrable {
        if (oversized) {
            throw new NotIntegrable("its integral would not fit in memory");
        }
    }

    private WindowSearch findWindows(List<double[]> positions) {
        WindowSearch search = new WindowSearch(model, shared, quadrature());
        for (double[] position : positions) {
            space.moveTo(position);
            search.include();
        }
        integral = null;
        return search;
    }

    /**
     * Fits the windows to all the positions, and refines the nodes until they agree with nodes twice as close.
     *
     * @param checked how many of the first positions the error is measured at
     * @param mostWork the work of an evaluation beyond which refining is given up
     * @return whether they agree
     */
    boolean refine(List<double[]> positions, int checked, double mostWork) {
        quadrature = findWindows(positions).quadrature();
        return refineUntil(positions.subList(0, Math.min(checked, positions.size())), mostWork, found -> {
            error = found.variation();
            return error;
        });
    }

    /** Goes on until the error is small too, after {@link #refine}; returns whether it is. */
    boolean removeBias(List<double[]> positions, double mostWork) {
        return refineUntil(positions.subList(0, Math.min(2, positions.size())), mostWork, found -> {
            bias = found.bias();
            return bias * TOLERANCE / MOST_BIAS;
        });
    }

    private boolean refineUntil(List<double[]> at, double mostWork, ToDoubleFunction<QuadratureError> measure) {
        for (int k = 0; k <= MOST_REFINEMENTS; k++) {
            Resolution resolution = quadrature().resolution();
            Resolution reference =
                    resolution.reference(count(resolution.reference(2)).fits(3) ? 2 : 1.3);
            if (!count(reference).fits(3)) {
                return false;
            }
            QuadratureError.Values values = QuadratureError.Values.of(integral(), space, at);
            QuadratureError found = new QuadratureError(values, values(reference, at));
            double size = measure.applyAsDouble(found);
            if (size <= TOLERANCE) {
                return true;
            }
            Resolution higher = resolution.withOrder(reference.order());
            boolean byOrder = count(higher).evaluation() > count().evaluation()
                    && new QuadratureError(values, values(higher, at)).isMostOf(found);
            Quadrature next =
                    byOrder ? quadrature().with(resolution.withOrder(resolution.order() * 3 / 2)) : refined(found);
            if (k == MOST_REFINEMENTS || !count(next).fits(1) || count(next).evaluation() > mostWork) {
                return false;
            }
            quadrature = next;
            integral = null;
        }
        return false;
    }

    /** Returns the next lattice, or lattices of their own for the few animals at fault if that is less work. */
    private Quadrature refined(QuadratureError found) {
        Quadrature finer = quadrature().on(quadrature().resolution().nextInSpace(), model::needsOwnLattice);
        return found.culprits(TOLERANCE / 2)
                .filter(slots -> !model.moves() && found.variation() > TOLERANCE)
                .map(quadrature()::closerFor)
                .filter(own -> count(own).evaluation() < count(finer).evaluation())
                .orElse(finer);
    }

    private QuadratureError.Values values(Resolution resolution, List<double[]> at) {
        return QuadratureError.Values.of(
                new Integral(model, shared, quadrature().with(resolution)), space, at);
    }

    private WorkCount count(Resolution resolution) {
        return count(quadrature().with(resolution));
    }

    private WorkCount count(Quadrature other) {
        return new WorkCount(model, other, reach);
    }

    WorkCount count() {
        return count(quadrature().resolution());
    }

    Quadrature quadrature() {
        return Objects.requireNonNull(quadrature);
    }

    SharedTerms shared() {
        return shared;
    }

    Integral integral() {
        if (integral == null) {
            integral = new Integral(model, shared, quadrature());
        }
        return integral;
    }

    /** Returns the size of the error at the last check. */
    double bias() {
        return bias;
    }

    /** Returns how much the error varied; NaN before any check. */
    double error() {
        return error;
    }

    /** Returns the nodes and their error in words. */
    String inWords() {
        Habitat habitat = model.chain().habitat();
        return "nodes " + Numbers.format(quadrature().resolution().spacing() * habitat.cellWidth(), 2)
                + (habitat.units().isEmpty() ? "" : " " + habitat.units())
                + " apart, whose error in the log likelihood varies by " + String.format(Locale.ROOT, "%.3f", error);
    }
}
