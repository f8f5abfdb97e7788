package scr.support.model;

import java.util.Arrays;
import scr.api.model.Kernels;

/**
 * Multiplies values on a lattice by the kernel K(s, s') = exp(-|s' - s|<sup>2</sup> / 2 sd<sup>2</sup>). It factorises
 * by axis, so that takes two banded matrix products. Values run row by row.
 *
 * @since 0.2.0
 */
public final class NormalSmoother {
    /** In SDs. The kernel is under 3e-11 beyond it. */
    private static final double REACH = 7;

    private final Kernels kernels;
    private final BandedKernel across;
    private final BandedKernel along;
    private final double[] between;
    private double sd = Double.NaN;

    /** Creates it for the lattice of these rising coordinates, which need not be evenly spaced. */
    public NormalSmoother(double[] xs, double[] ys, Kernels kernels) {
        this.kernels = kernels;
        across = new BandedKernel(xs);
        along = new BandedKernel(ys);
        between = new double[xs.length];
    }

    /** Adds the sum over s of K(s, s') {@code in}(s) to each {@code out}(s'). Zeros cost nothing. */
    public void addSmoothed(double stepSd, double[] in, double[] out) {
        if (stepSd != sd) {
            sd = stepSd;
            across.fill();
            along.fill();
        }
        int columns = across.places.length;
        for (int row = 0; row < along.places.length; row++) {
            int first = columns;
            int end = 0;
            for (int column = 0; column < columns; column++) {
                double value = in[row * columns + column];
                if (value != 0) {
                    double[] band = across.bands[column];
                    int from = across.firsts[column];
                    kernels.add(value, band, 0, between, from, across.lengths[column]);
                    first = Math.min(first, from);
                    end = from + across.lengths[column];
                }
            }
            for (int k = 0; k < along.lengths[row] && first < end; k++) {
                kernels.add(
                        along.bands[row][k],
                        between,
                        first,
                        out,
                        (along.firsts[row] + k) * columns + first,
                        end - first);
            }
            Arrays.fill(between, 0, columns, 0);
        }
    }

    /** The kernel along one axis: for each place, its values at the places within reach. */
    private final class BandedKernel {
        final double[] places;
        final double[][] bands;
        final int[] firsts;
        final int[] lengths;

        BandedKernel(double[] places) {
            this.places = places.clone();
            bands = new double[places.length][0];
            firsts = new int[places.length];
            lengths = new int[places.length];
        }

        void fill() {
            int first = 0;
            int end = 0;
            for (int i = 0; i < places.length; i++) {
                while (places[first] < places[i] - REACH * sd) {
                    first++;
                }
                while (end < places.length && places[end] <= places[i] + REACH * sd) {
                    end++;
                }
                firsts[i] = first;
                lengths[i] = end - first;
                if (bands[i].length < lengths[i]) {
                    bands[i] = new double[Math.min(places.length, 2 * lengths[i])];
                }
                for (int k = 0; k < lengths[i]; k++) {
                    double z = (places[first + k] - places[i]) / sd;
                    bands[i][k] = -z * z / 2;
                }
                kernels.exp(bands[i], lengths[i]);
            }
        }
    }
}
