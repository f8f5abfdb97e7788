package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import scr.api.data.Habitat;
import scr.api.data.Table;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Link;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.support.model.CaptureTable;
import scr.support.model.TraitClasses;

/**
 * The intensity exp({@code density}) of a Poisson process of centres, per unit of area: its shape over the habitat, and
 * its integral.
 */
final class PoissonDensity implements Input {
    /** The default prior allows 400 times as many animals as detectors, or as few. */
    private static final double PRIOR_LOG_SD = 3;

    private static final int USUAL_DETECTORS = 50;

    private final Predictor level;
    private final Intensity shape;
    private final double logCellArea;
    private final IntToDoubleFunction logSum;
    private final boolean mapped;
    private final int[] exact;
    private final Point point = new Point();

    /**
     * Reads the population's formula. Animals are placed by it in so many sessions, for which {@code [truth]} may give
     * N in place of its intercept.
     */
    PoissonDensity(Context context, int openings) {
        Habitat habitat = context.habitat();
        AreaUnit unit = AreaUnit.of(context);
        double area = habitat.area() / unit.size();
        // The prior reads the design alone, so that simulated data are fitted under the one that they were drawn from.
        String prior = "lognormal(" + Math.log(detectors(context) / area) + ", " + PRIOR_LOG_SD + ")";
        Rate rate = new Rate(
                "density", "expected animals per " + unit.name(), Link.LOG, typicalAbundance(context) / area, prior);
        double[] truth = context.truthInstead("N", rate.name());
        exact = truth.length == 0
                ? new int[0]
                : Augmentation.counts(context.modelFile().table("truth"), "N", truth, openings, 0);
        Predictor density = context.predictor(rate, Scope.AREAS);
        level = density.part(covariates -> !readsCells(covariates));
        logCellArea = Math.log(habitat.cellArea() / unit.size());
        mapped = readsCells(density.covariates());
        List<Covariate> classifiers = classifiers(context, density);
        Predictor byCell = density.part(PoissonDensity::readsCells);
        if (!classifiers.isEmpty()) {
            ClassIntensity classes = new ClassIntensity(context, byCell, classifiers);
            shape = classes;
            logSum = classes::logSum;
        } else if (mapped || habitat.isBySession()) {
            CellIntensity cells = new CellIntensity(context, byCell);
            shape = cells;
            logSum = cells::logSum;
        } else {
            shape = new UniformIntensity(habitat);
            logSum = t -> Math.log(habitat.cells());
        }
    }

    private static boolean readsCells(List<Covariate> covariates) {
        return covariates.stream().anyMatch(covariate -> covariate.axes().contains(Axis.CELL));
    }

    /** Returns the traits by which centres follow the habitat differently. */
    private List<Covariate> classifiers(Context context, Predictor density) {
        Optional<List<Covariate>> classifiers = TraitClasses.classifiers(density.covariates());
        if (classifiers.isEmpty() || level.axes().contains(Axis.TRAIT)) {
            throw context.settings()
                    .error(
                            "density",
                            "A trait can enter 'density' only if it has a few levels, and only together with a covariate of the habitat. Each level's share of the animals is estimated anyway.",
                            "Write it as in \"~ cover:sex\", and not \"~ sex\" or \"~ cover * sex\".");
        }
        return classifiers.get();
    }

    /** Returns whether density varies over the habitat, so that it is worth a map. */
    boolean isMapped() {
        return mapped;
    }

    private static double detectors(Context context) {
        return context.surveyTables().stream()
                .filter(table -> table.has("detector") && table.has("x") && !table.has("individual"))
                .mapToInt(Table::rows)
                .max()
                .orElse(USUAL_DETECTORS);
    }

    /** Returns where chains start: at about twice the animals that a session has on record. */
    private static double typicalAbundance(Context context) {
        long seen = CaptureTable.individualsOnRecord(context);
        return seen == 0
                ? detectors(context)
                : 2 * seen / Math.sqrt(context.sessions().count());
    }

    /** Returns where centres lie, given their number. */
    Intensity shape() {
        return shape;
    }

    /** Returns the covariates that change the number of animals and not where they are. */
    List<Covariate> sessionCovariates() {
        return level.covariates();
    }

    /** Returns the log of the integral over the habitat. */
    double logAbundance(int t) {
        if (exact.length > 0) {
            return Math.log(exact[t]);
        }
        return level.linked(point.atCell(0, t)) + logCellArea + logSum.applyAsDouble(t);
    }

    double abundance(int t) {
        return Math.exp(logAbundance(t));
    }

    /** Returns the abundance that a simulation must have in a session, if {@code [truth]} gives it. */
    OptionalInt exact(int t) {
        return t < exact.length ? OptionalInt.of(exact[t]) : OptionalInt.empty();
    }

    @Override
    public List<Input> inputs() {
        return List.of(level, shape);
    }
}
