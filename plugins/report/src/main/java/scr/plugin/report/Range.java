package scr.plugin.report;

import java.util.ArrayList;
import java.util.List;

/** The finite values met so far, and where a value lies among them. */
final class Range {
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    Range add(double value) {
        if (Double.isFinite(value)) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return this;
    }

    double low() {
        return low <= high ? low : 0;
    }

    double high() {
        return low() + span();
    }

    /** Returns the width, which is never 0. */
    double span() {
        return high - low > 1e-12 * Math.abs(high) ? high - low : Math.max(1, Math.abs(low()));
    }

    double share(double value) {
        return (value - low()) / span();
    }

    /** Returns round values within the range, about so many. */
    List<Double> ticks(int about) {
        double step = round(1.5 * span() / about);
        List<Double> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(low() / step - 1e-9); k * step <= high() + 1e-9 * step; k++) {
            ticks.add(k * step);
        }
        return ticks;
    }

    /** Returns the largest of 1, 2 or 5 times a power of ten that is not above a value. */
    static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
