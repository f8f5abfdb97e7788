package scr.plugin.basics;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Review;
import scr.api.model.Settings;
import scr.support.stats.Quantiles;

/** Chooses M, the number of individuals that might exist, and checks afterwards that it did not limit the answer. */
final class Augmentation {
    static final Key KEY = new Key(
            "augment",
            Key.Kind.NUMBERS,
            "M, the number of individuals that might exist, seen ones included; chosen and enlarged if left out.");

    private static final int MOST = 1_000_000;

    /** Automatic growth stops where fewer than one in this many would have been seen. */
    private static final int MOST_PER_SEEN = 200;

    private static final double WARN_SHARE = 0.005;
    private static final double ENLARGE_SHARE = 0.002;
    private static final double CROWDED_SHARE = 0.1;

    /**
     * How far M must lie above the upper limit, in distances from the median to that limit: in the pilot run, and
     * later.
     */
    private static final double PILOT_TAIL = 2.5;

    private static final double RUN_TAIL = 1;

    private final Context context;
    private final int populations;
    private final int[] stated;

    /** Reads M for a number of separate populations. */
    Augmentation(Context context, int populations) {
        this.context = context;
        this.populations = populations;
        Settings settings = context.settings();
        stated = settings.has(KEY.name())
                ? counts(settings, KEY.name(), settings.numbers(KEY.name()), populations, 1)
                : new int[0];
    }

    /** Returns a count for each population, from one number for all or one each. */
    static int[] counts(Settings table, String key, double[] values, int populations, int least) {
        if (values.length != 1 && values.length != populations) {
            throw table.error(
                    key,
                    "'" + key + "' has " + values.length + " values.",
                    populations == 1
                            ? "Give one number."
                            : "Give one number, or one for each of the " + populations + " sessions.");
        }
        for (double value : values) {
            if (value != Math.rint(value) || value < least || value > MOST) {
                throw table.error(
                        key,
                        "'" + key + "' is " + (value == (long) value ? "" + (long) value : "" + value) + ".",
                        "Give a whole number from " + least + " to " + MOST + ".");
            }
        }
        return IntStream.range(0, populations)
                .map(k -> (int) values[values.length == 1 ? 0 : k])
                .toArray();
    }

    /**
     * Returns M for one population, and has it reviewed.
     *
     * @param quantity the reported count that M limits
     * @param seen how many individuals are on record
     * @param exact the abundance that a simulation must have, if one is given
     */
    int size(int population, String quantity, int seen, OptionalInt exact) {
        String label = populations == 1 ? "" : "[" + context.sessions().label(population) + "]";
        String setting = "population." + KEY.name() + label;
        int size = stated.length > 0 ? stated(population, seen, exact) : automatic(setting, seen, exact);
        context.describe("M" + label + " is " + size + (stated.length > 0 ? "." : ", chosen automatically."));
        context.review(review -> review(review, setting, quantity, size, seen));
        return size;
    }

    private int stated(int population, int seen, OptionalInt exact) {
        int size = stated[population];
        int least = exact.orElse(seen);
        if (size < least) {
            String others = exact.isPresent() ? "[truth] asks for N = " + least : least + " individuals were seen";
            throw context.settings()
                    .error(
                            KEY.name(),
                            "'augment' is " + size + ", but " + others + ".",
                            "It counts every individual that might exist, seen or not: try " + first(least) + ".");
        }
        return size;
    }

    private int automatic(String setting, int seen, OptionalInt exact) {
        if (!context.isSimulating()) {
            return (int) context.automatic(setting, first(seen));
        }
        if (exact.isEmpty()) {
            throw context.settings()
                    .error(
                            KEY.name(),
                            "To simulate from 'psi', a share of M, the population needs a stated M.",
                            "Add 'augment' to [population], or give N instead of psi in [truth].");
        }
        // Room for recruits in an open population; a closed one leaves the rest absent.
        return Math.min(MOST, first(exact.getAsInt()) * (context.population().separatesSessions() ? 1 : 2));
    }

    private static int first(int seen) {
        return 4 * seen + 100;
    }

    private void review(Review review, String setting, String quantity, int size, int seen) {
        double[] draws = review.draws(quantity);
        double share = shareAtLimit(draws, size);
        int most = (int) Math.min(MOST, MOST_PER_SEEN * (seen + 10L));
        boolean growing = stated.length == 0 && size < most;
        int larger = size * (share > CROWDED_SHARE ? 3 : 2);
        boolean tight = share > ENLARGE_SHARE || reachOfTail(draws, review.isPilot() ? PILOT_TAIL : RUN_TAIL) > size;
        if ((growing && tight && review.revise(setting, Math.min(most, larger))) || share <= WARN_SHARE) {
            return;
        }
        review.warn(
                String.format(
                        Locale.ROOT,
                        "M is too small: %s is close to its limit M = %d in %.1f%% of draws.",
                        quantity,
                        size,
                        100 * share),
                "Abundance and density are cut off there, so their means and upper limits are too low.",
                stated.length > 0 || growing
                        ? "Set 'augment' in [population] to " + larger + " or more, and fit again."
                        : "The data hardly limit abundance: more recaptures are needed, or firmer priors on detection.");
    }

    /** A long tail that M cuts off leaves few draws near M, so it shows only in the skew of those below. */
    private static double reachOfTail(double[] draws, double lengths) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        double upper = Quantiles.ofSorted(sorted, 0.975);
        return upper + lengths * (upper - Quantiles.ofSorted(sorted, 0.5));
    }

    /** Returns the share of draws within half a posterior SD of M, which is about the mass that M cuts off. */
    static double shareAtLimit(double[] draws, int size) {
        double mean = Arrays.stream(draws).average().orElse(0);
        double variance =
                Arrays.stream(draws).map(n -> (n - mean) * (n - mean)).average().orElse(0);
        double limit = size - Math.max(1, Math.sqrt(variance) / 2);
        return (double) Arrays.stream(draws).filter(n -> n > limit).count() / Math.max(1, draws.length);
    }
}
