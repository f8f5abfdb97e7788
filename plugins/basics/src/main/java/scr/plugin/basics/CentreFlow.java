package scr.plugin.basics;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Habitat;
import scr.api.model.Context;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.support.model.NormalSmoother;

/**
 * Carries the distribution of a cohort's centres from one session to the next, on the centres of a lattice. The result
 * is exact for centres that stay or are drawn anew. A normal step is normalised over the lattice, so no mass is lost
 * however short the step is.
 */
final class CentreFlow {
    /** Cells are divided for normal steps, as long as there are no more nodes than this. */
    private static final int USUAL_NODES = 2500;

    /** Animals that step out of the habitat are followed this share of its width beyond each edge. */
    private static final double MARGIN = 0.25;

    private final Habitat habitat;
    private final Movement movement;
    private final boolean open;
    private final double[] xs;
    private final double[] ys;
    private final int[] cells;
    private final double nodeArea;
    private final NormalSmoother smoother;
    private final double[] weights;
    private final double[] sds;
    private final double[] sums;
    private final double[] scratch;

    CentreFlow(Context context, Movement movement) {
        this.movement = movement;
        habitat = context.habitat();
        open = movement instanceof GaussianMovement steps && steps.isOpen();
        double widened = open ? 1 + 2 * MARGIN : 1;
        double room = Math.sqrt(USUAL_NODES / ((double) habitat.columns() * habitat.rows())) / widened;
        int parts = movement instanceof GaussianMovement ? (int) Math.max(1, room) : 1;
        xs = centres(habitat.xMin(), habitat.cellWidth() / parts, habitat.columns() * parts);
        ys = centres(habitat.yMin(), habitat.cellHeight() / parts, habitat.rows() * parts);
        nodeArea = habitat.cellArea() / parts / parts;
        cells = IntStream.range(0, xs.length * ys.length)
                .map(node -> habitat.cellAt(xs[node % xs.length], ys[node / xs.length]))
                .toArray();
        smoother = new NormalSmoother(xs, ys, context.service(Kernels.class));
        weights = new double[cells.length];
        sds = new double[cells.length];
        sums = new double[cells.length];
        scratch = new double[cells.length];
    }

    static boolean follows(Movement movement) {
        return movement instanceof StaticMovement
                || movement instanceof IndependentMovement
                || movement instanceof GaussianMovement;
    }

    private double[] centres(double edge, double width, int count) {
        int margin = open ? (int) Math.ceil(MARGIN * count) : 0;
        return IntStream.range(-margin, count + margin)
                .mapToDouble(k -> edge + (k + 0.5) * width)
                .toArray();
    }

    int size() {
        return cells.length;
    }

    double nodeArea() {
        return nodeArea;
    }

    /** Puts a life's centre at a node, unless no animal can be there. */
    boolean place(Life.Draft life, int t, int node) {
        boolean reached = open || cells[node] >= 0;
        if (reached) {
            life.setCentre(t, xs[node % xs.length], ys[node / xs.length]);
        }
        return reached;
    }

    /**
     * Moves the cohorts before session {@code t} into it, for animals with the traits of a life that entered in t - 1.
     */
    void step(Life.Draft life, int t, double[][] cohorts) {
        life.setSpan(t - 1, t, 0);
        if (movement instanceof GaussianMovement steps) {
            stepNormally(steps, life, t, cohorts);
        } else if (movement instanceof IndependentMovement) {
            for (int node = 0; node < weights.length; node++) {
                weights[node] = place(life, t, node) ? Math.exp(movement.logDensity(life, t)) * nodeArea : 0;
            }
            for (int cohort = 0; cohort < t; cohort++) {
                double total = Arrays.stream(cohorts[cohort]).sum();
                Arrays.setAll(cohorts[cohort], node -> total * weights[node]);
            }
        }
    }

    private void stepNormally(GaussianMovement steps, Life.Draft life, int t, double[][] cohorts) {
        double[] shares = steps.intensity().shares(t);
        double sd = Double.NaN;
        boolean common = true;
        for (int node = 0; node < weights.length; node++) {
            weights[node] = open ? 1 : cells[node] >= 0 ? shares[cells[node]] : 0;
            sds[node] = place(life, t - 1, node) ? steps.sd(life, t) : Double.NaN;
            sd = Double.isNaN(sd) ? sds[node] : sd;
            common &= Double.isNaN(sds[node]) || sds[node] == sd;
        }
        if (!common) {
            stepByNode(t, cohorts);
            return;
        }
        Arrays.fill(sums, 0);
        smoother.addSmoothed(sd, weights, sums);
        for (int cohort = 0; cohort < t; cohort++) {
            double[] mass = cohorts[cohort];
            Arrays.setAll(scratch, node -> sums[node] > 0 ? mass[node] / sums[node] : 0);
            Arrays.fill(mass, 0);
            smoother.addSmoothed(sd, scratch, mass);
            Arrays.setAll(mass, node -> mass[node] * weights[node]);
        }
    }

    /** Steps from each node with its own SD. */
    private void stepByNode(int t, double[][] cohorts) {
        double[][] from = Stream.of(cohorts).limit(t).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, t).forEach(cohort -> Arrays.fill(cohorts[cohort], 0));
        double[] across = new double[xs.length];
        double[] along = new double[ys.length];
        for (int start = 0; start < sds.length; start++) {
            if (Double.isNaN(sds[start])) {
                continue;
            }
            kernel(xs, xs[start % xs.length], sds[start], across);
            kernel(ys, ys[start / xs.length], sds[start], along);
            double total = 0;
            for (int node = 0; node < scratch.length; node++) {
                scratch[node] = weights[node] * across[node % xs.length] * along[node / xs.length];
                total += scratch[node];
            }
            for (int cohort = 0; cohort < t && total > 0; cohort++) {
                double share = from[cohort][start] / total;
                for (int node = 0; node < scratch.length; node++) {
                    cohorts[cohort][node] += share * scratch[node];
                }
            }
        }
    }

    private static void kernel(double[] places, double centre, double sd, double[] out) {
        Arrays.setAll(out, k -> Math.exp(-Math.pow((places[k] - centre) / sd, 2) / 2));
    }
}
