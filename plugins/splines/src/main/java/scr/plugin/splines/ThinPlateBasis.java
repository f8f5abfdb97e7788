package scr.plugin.splines;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * The functions of a thin-plate spline: the standardised covariates, and then curves whose coefficients are independent
 * under the bending penalty.
 *
 * <p>The curves are e(x)' Z (Z' E Z)<sup>-1/2</sup>. Here e holds r<sup>3</sup> on a line, or r<sup>2</sup> log r in
 * the plane, for the distance r to each knot; E is e at the knots; and Z spans the weights that leave the spline linear
 * far away. Each curve is then freed of its linear fit to the data, and all are scaled so that coefficients with an SD
 * of 1 give a mean square of 1.
 */
final class ThinPlateBasis {
    private final KnotLayout layout;
    private final double[][] knots;
    /** From the radial functions, 1 and the covariates, to the curves. */
    private final RealMatrix weights;

    private double[] lastPlace = {};
    private double[] lastValues = {};

    ThinPlateBasis(KnotLayout layout, int count) {
        this.layout = layout;
        knots = layout.knots(count);
        int linear = layout.dimension() + 1;
        RealMatrix z = new QRDecomposition(rows(knots, ThinPlateBasis::linear))
                .getQ()
                .getSubMatrix(0, count - 1, linear, count - 1);
        RealMatrix penalty = z.transpose().multiply(rows(knots, this::radial)).multiply(z);
        EigenDecomposition modes =
                new EigenDecomposition(penalty.add(penalty.transpose()).scalarMultiply(0.5));
        RealMatrix toCurves = z.multiply(modes.getV())
                .multiply(new DiagonalMatrix(Arrays.stream(modes.getRealEigenvalues())
                        .map(value -> 1 / Math.sqrt(value))
                        .toArray()));

        RealMatrix curves = rows(layout.places(), this::radial).multiply(toCurves);
        RealMatrix lines = rows(layout.places(), ThinPlateBasis::linear);
        RealMatrix fit = new LUDecomposition(lines.transpose().multiply(lines))
                .getSolver()
                .solve(lines.transpose().multiply(curves));
        double scale = Math.sqrt(layout.places().length)
                / curves.subtract(lines.multiply(fit)).getFrobeniusNorm();
        weights = MatrixUtils.createRealMatrix(count + linear, count - linear);
        weights.setSubMatrix(toCurves.scalarMultiply(scale).getData(), 0, 0);
        weights.setSubMatrix(fit.scalarMultiply(-scale).getData(), count, 0);
    }

    private static RealMatrix rows(double[][] places, UnaryOperator<double[]> row) {
        return MatrixUtils.createRealMatrix(Stream.of(places).map(row).toArray(double[][]::new));
    }

    private static double[] linear(double[] place) {
        return MathArrays.concatenate(new double[] {1}, place);
    }

    private double[] radial(double[] place) {
        return Stream.of(knots)
                .mapToDouble(knot -> MathArrays.distance(place, knot))
                .map(r -> place.length == 1 ? r * r * r : r == 0 ? 0 : r * r * Math.log(r))
                .toArray();
    }

    /**
     * Returns every function at a place. The last place is remembered, since a predictor asks for one function after
     * another.
     */
    double[] at(double[] x) {
        if (!Arrays.equals(x, lastPlace)) {
            double[] place = layout.standardise(x);
            lastValues = MathArrays.concatenate(
                    place, weights.preMultiply(MathArrays.concatenate(radial(place), linear(place))));
            lastPlace = x.clone();
        }
        return lastValues;
    }
}
