package scr.plugin.integrated;

/** A set of sites, held as ascending runs that do not touch. */
final class SiteRanges {
    private final int[] from;
    private final int[] to;
    private int count;

    SiteRanges(int sites) {
        from = new int[sites + 1];
        to = new int[sites + 1];
    }

    int count() {
        return count;
    }

    int from(int run) {
        return from[run];
    }

    /** Returns the site after a run's last. */
    int to(int run) {
        return to[run];
    }

    /** Returns the number of sites. */
    int size() {
        int size = 0;
        for (int run = 0; run < count; run++) {
            size += to[run] - from[run];
        }
        return size;
    }

    void clear() {
        count = 0;
    }

    /** Adds the sites from {@code start} up to, but not including, {@code end}. */
    void add(int start, int end) {
        int after = count;
        while (after > 0 && from[after - 1] > end) {
            after--;
        }
        int first = after;
        while (first > 0 && to[first - 1] >= start) {
            first--;
        }
        int low = first < after ? Math.min(start, from[first]) : start;
        int high = first < after ? Math.max(end, to[after - 1]) : end;
        if (after < count && after != first + 1) {
            System.arraycopy(from, after, from, first + 1, count - after);
            System.arraycopy(to, after, to, first + 1, count - after);
        }
        from[first] = low;
        to[first] = high;
        count += first + 1 - after;
    }

    /** Copies the values at these sites. */
    void copy(double[] source, double[] target) {
        for (int run = 0; run < count; run++) {
            System.arraycopy(source, from[run], target, from[run], to[run] - from[run]);
        }
    }
}
