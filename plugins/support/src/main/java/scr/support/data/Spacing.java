package scr.support.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How far apart some detectors are. Two or three that stand together, as paired cameras do, count as one station.
 *
 * @since 0.2.0
 */
public final class Spacing {
    /** Detectors stand together if their third neighbours are typically this many times as far away. */
    private static final double TOGETHER = 50;

    private final double[] points;
    private final int[] stations;

    /** Measures the points {@code x0, y0, x1, y1, ...}. */
    public Spacing(double[] points) {
        this.points = points.clone();
        stations = IntStream.range(0, points.length / 2).toArray();
        join(0);
        int[] places = sortedStations();
        if (places.length >= 4) {
            join(median(distances(places, places.length < 6 ? 2 : 3)) / TOGETHER);
        }
    }

    /** Returns the index of the point that stands for a point's station. */
    public int station(int point) {
        return stations[point];
    }

    /** Returns the distance between two of the points. */
    public double distance(int one, int other) {
        return Math.hypot(points[2 * one] - points[2 * other], points[2 * one + 1] - points[2 * other + 1]);
    }

    /**
     * Returns the distance from each station to its nearest neighbour, by the point that stands for it; none if there
     * is one station.
     */
    public Map<Integer, Double> nearest() {
        int[] sorted = sortedStations();
        double[] distances = distances(sorted, 1);
        Map<Integer, Double> nearest = new TreeMap<>();
        IntStream.range(0, sorted.length > 1 ? sorted.length : 0).forEach(k -> nearest.put(sorted[k], distances[k]));
        return nearest;
    }

    /** Returns the median of the {@link #nearest} distances over some arrays; NaN if none has two stations. */
    public static double median(List<Spacing> arrays) {
        return median(arrays.stream()
                .flatMap(each -> each.nearest().values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private int[] sortedStations() {
        return IntStream.range(0, stations.length)
                .filter(k -> stations[k] == k)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(k -> points[2 * k])
                        .thenComparingDouble(k -> points[2 * k + 1]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void join(double reach) {
        int[] sorted = sortedStations();
        for (int i = 0; i < sorted.length; i++) {
            int first = sorted[i];
            for (int j = i + 1;
                    j < sorted.length && stations[first] == first && points[2 * sorted[j]] - points[2 * first] <= reach;
                    j++) {
                if (stations[sorted[j]] == sorted[j] && squared(first, sorted[j]) <= reach * reach) {
                    stations[sorted[j]] = first;
                }
            }
        }
        Arrays.setAll(stations, k -> stations[stations[k]]);
    }

    private double squared(int one, int other) {
        double dx = points[2 * one] - points[2 * other];
        double dy = points[2 * one + 1] - points[2 * other + 1];
        return dx * dx + dy * dy;
    }

    /** Returns the distance from each of some points, which are sorted by x, to its k-th nearest neighbour. */
    private double[] distances(int[] sorted, int k) {
        double[] found = new double[sorted.length];
        double[] least = new double[k];
        for (int i = 0; i < sorted.length; i++) {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int step = -1; step <= 1; step += 2) {
                for (int j = i + step; j >= 0 && j < sorted.length; j += step) {
                    double dx = points[2 * sorted[j]] - points[2 * sorted[i]];
                    if (dx * dx >= least[k - 1]) {
                        break;
                    }
                    double squared = squared(sorted[i], sorted[j]);
                    if (squared < least[k - 1]) {
                        least[k - 1] = squared;
                        Arrays.sort(least);
                    }
                }
            }
            found[i] = Math.sqrt(least[k - 1]);
        }
        return found;
    }
}
