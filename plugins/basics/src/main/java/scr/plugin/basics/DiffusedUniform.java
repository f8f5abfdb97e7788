package scr.plugin.basics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.MatrixUtils;
import scr.api.model.Kernels;

/**
 * Where a centre that began uniformly on an interval lies after some normal steps that end within it.
 *
 * <p>Such steps drift away from the ends. In units of their SD, the density relative to the uniform is g_0 = 1 and
 * g_k(u) = integral of g_(k-1)(v) phi(u - v) / Z(v), with Z(v) the mass of a step from v that stays inside. It is
 * worked out at Gauss-Legendre nodes on half of the interval and interpolated between them, to within 3e-7.
 */
final class DiffusedUniform {
    private static final int ORDER = 8;
    private static final double WIDEST_PANEL = 1.25;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(ORDER);

    /** Turns a polynomial's values at the nodes into its coefficients. */
    private static final double[][] COEFFICIENTS = inverseVandermonde();

    private final double length;
    private final Kernels kernels;

    /** Further than this from an end, no number of steps in use leaves a trace. */
    private final double deepest;

    private final double[] nodes;
    private final double[] weights;
    private final double[] kernel;
    private final double[] mirrored;
    private final double[] masses;
    private final double[] values;
    private final double[][] polynomials;
    private double sd = Double.NaN;
    private int panels;
    private double panelsPerUnit;

    DiffusedUniform(double length, int mostSteps, Kernels kernels) {
        this.length = length;
        this.kernels = kernels;
        deepest = 2 + 5.5 * Math.sqrt(mostSteps);
        int most = ORDER * (int) Math.ceil(deepest / WIDEST_PANEL);
        nodes = new double[most];
        weights = new double[most];
        kernel = new double[most * most];
        mirrored = new double[most * most];
        masses = new double[most];
        values = new double[most];
        polynomials = new double[mostSteps][most];
    }

    /** Returns g after one step or more, at a distance from one end. */
    double ratio(double x, int steps, double stepSd) {
        if (stepSd != sd) {
            tabulate(stepSd);
        }
        double place = (length / 2 - Math.abs(x - length / 2)) * panelsPerUnit;
        int panel = Math.min((int) place, panels - 1);
        double u = place < panels ? 2 * (place - panel) - 1 : 1;
        double[] polynomial = polynomials[steps - 1];
        double sum = 0;
        for (int k = ORDER - 1; k >= 0; k--) {
            sum = sum * u + polynomial[ORDER * panel + k];
        }
        return sum;
    }

    private void tabulate(double stepSd) {
        sd = stepSd;
        double half = Math.max(1e-9, Math.min(deepest, length / 2 / sd));
        panels = (int) Math.ceil(half / WIDEST_PANEL);
        panelsPerUnit = panels / Math.min(length / 2, half * sd);
        int n = ORDER * panels;
        for (int j = 0; j < n; j++) {
            int panel = j / ORDER;
            nodes[j] = (panel + (1 + RULE.getPoint(j % ORDER)) / 2) * half / panels;
            weights[j] = RULE.getWeight(j % ORDER);
        }
        fillKernel(n, half);
        // Constants that Z and the integral share cancel.
        for (int j = 0; j < n; j++) {
            values[j] = kernels.dot(kernel, j * n, weights, 0, n);
        }
        for (int j = 0; j < n; j++) {
            weights[j] /= values[j];
            values[j] = 1;
        }
        for (double[] polynomial : polynomials) {
            step(n);
            for (int j = 0; j < n; j++) {
                polynomial[j] = kernels.dot(COEFFICIENTS[j % ORDER], 0, values, j - j % ORDER, ORDER);
            }
        }
    }

    /** A node is reached from each node of its own half, and from that node's mirror image in the other. */
    private void fillKernel(int n, double half) {
        for (int j = 0; j < n; j++) {
            double node = nodes[j];
            int row = j * n;
            for (int k = 0; k < n; k++) {
                double near = node - nodes[k];
                double far = 2 * half - node - nodes[k];
                kernel[row + k] = -0.5 * near * near;
                mirrored[row + k] = -0.5 * far * far;
            }
        }
        kernels.exp(kernel, n * n);
        kernels.exp(mirrored, n * n);
        kernels.add(1, mirrored, 0, kernel, 0, n * n);
    }

    private void step(int n) {
        for (int j = 0; j < n; j++) {
            masses[j] = values[j] * weights[j];
        }
        for (int j = 0; j < n; j++) {
            values[j] = kernels.dot(kernel, j * n, masses, 0, n);
        }
    }

    private static double[][] inverseVandermonde() {
        double[][] powers = new double[ORDER][ORDER];
        for (int j = 0; j < ORDER; j++) {
            for (int k = 0; k < ORDER; k++) {
                powers[j][k] = Math.pow(RULE.getPoint(j), k);
            }
        }
        return MatrixUtils.inverse(MatrixUtils.createRealMatrix(powers)).getData();
    }
}
