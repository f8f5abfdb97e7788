package scr.app;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * An independent check on {@code scr compare}: the likelihood of a capture history, given that it is not empty, by the
 * forward algorithm on a fine grid. The habitat is the square from 0 to 6, with 16 detectors and 2 occasions.
 */
final class GridLikelihood {
    static final int OCCASIONS = 2;
    private static final int SIDE = 36;
    private static final double STEP = 6.0 / SIDE;

    private final Map<String, Double> theta;
    private final int sessions;
    private final double[][] chance = new double[16][SIDE * SIDE];
    private final double[] missed = new double[SIDE * SIDE];
    private final double[][] steps = new double[SIDE][SIDE];

    GridLikelihood(Map<String, Double> theta, int sessions) {
        this.theta = theta;
        this.sessions = sessions;
        Arrays.fill(missed, 1);
        for (int j = 0; j < 16; j++) {
            for (int k = 0; k < missed.length; k++) {
                double dx = (k % SIDE + 0.5) * STEP - x(j);
                double dy = (Math.floorDiv(k, SIDE) + 0.5) * STEP - y(j);
                chance[j][k] = theta.get("p0") * Math.exp(-(dx * dx + dy * dy) / 2 / Math.pow(theta.get("sigma"), 2));
                missed[k] *= Math.pow(1 - chance[j][k], OCCASIONS);
            }
        }
        for (int from = 0; from < SIDE && sessions > 1; from++) {
            int origin = from;
            Arrays.setAll(steps[from], to -> Math.exp(-Math.pow((to - origin) * STEP / theta.get("tau"), 2) / 2));
            double total = Arrays.stream(steps[from]).sum();
            Arrays.setAll(steps[from], to -> steps[origin][to] / total);
        }
    }

    static double x(int detector) {
        return 1.5 + detector % 4;
    }

    static double y(int detector) {
        return 1.5 + Math.floorDiv(detector, 4);
    }

    /** Returns the log likelihood of each history, a list of {session, detector} counted from 0. */
    double[] logs(Collection<List<int[]>> histories) {
        double seen = 1 - probability(List.of());
        return histories.stream()
                .mapToDouble(history -> Math.log(probability(history) / seen))
                .toArray();
    }

    private double probability(List<int[]> captures) {
        double[] alive = new double[missed.length];
        double[] waiting = new double[missed.length];
        Arrays.fill(alive, theta.get("psi") / alive.length);
        Arrays.fill(waiting, (1 - theta.get("psi")) / alive.length);
        double dead = 0;
        for (int t = 0; t < sessions; t++) {
            if (t > 0) {
                dead += (1 - theta.get("phi")) * Arrays.stream(alive).sum();
                for (int k = 0; k < alive.length; k++) {
                    alive[k] = theta.get("phi") * alive[k] + theta.get("gamma") * waiting[k];
                    waiting[k] *= 1 - theta.get("gamma");
                }
                alive = stepAndTranspose(stepAndTranspose(alive));
                waiting = stepAndTranspose(stepAndTranspose(waiting));
            }
            for (int k = 0; k < alive.length; k++) {
                alive[k] *= missed[k];
            }
            for (int[] capture : captures) {
                if (capture[0] == t) {
                    dead = 0;
                    Arrays.fill(waiting, 0);
                    for (int k = 0; k < alive.length; k++) {
                        alive[k] *= chance[capture[1]][k] / (1 - chance[capture[1]][k]);
                    }
                }
            }
        }
        return dead + Arrays.stream(alive).sum() + Arrays.stream(waiting).sum();
    }

    private double[] stepAndTranspose(double[] mass) {
        double[] moved = new double[mass.length];
        for (int k = 0; k < mass.length; k++) {
            for (int to = 0; to < SIDE && mass[k] > 0; to++) {
                moved[to * SIDE + k / SIDE] += mass[k] * steps[k % SIDE][to];
            }
        }
        return moved;
    }
}
