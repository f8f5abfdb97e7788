package scr.plugin.forecast;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;

/**
 * What a forecast is asked for.
 *
 * @param sessions how many sessions to go beyond the study
 * @param draws how many futures to draw
 * @param seed the same seed gives the same futures
 * @param interval the time between future sessions; the study's median if empty
 * @param thresholds abundances whose risk is wanted
 * @param covariates tables of future covariates
 * @param values natural values that replace parameters, by name
 * @param factors factors on rates, by name
 */
record Scenario(
        int sessions,
        int draws,
        long seed,
        OptionalDouble interval,
        List<Double> thresholds,
        List<Table> covariates,
        Map<String, Double> values,
        Map<String, Double> factors) {
    private static final int MOST_SESSIONS = 1000;
    private static final int MOST_DRAWS = 100_000;

    /** Checks the numbers. */
    Scenario {
        Problems problems = new Problems();
        if (sessions < 1 || sessions > MOST_SESSIONS) {
            problems.add(
                    Location.of("--sessions"),
                    "A forecast cannot have " + sessions + " sessions.",
                    "Give a number from 1 to " + MOST_SESSIONS + ".");
        }
        if (draws < 2 || draws > MOST_DRAWS) {
            problems.add(
                    Location.of("--draws"),
                    "A forecast cannot have " + draws + " draws.",
                    "Give a number from 2 to " + MOST_DRAWS + ".");
        }
        interval.ifPresent(time -> requirePositive("--interval", time, problems));
        thresholds.forEach(threshold -> requirePositive("--below", threshold, problems));
        problems.throwIfAny();
    }

    private static void requirePositive(String option, double value, Problems problems) {
        if (!(value > 0) || Double.isInfinite(value)) {
            problems.add(Location.of(option), "The value is " + value + ".", "Give a number above 0.");
        }
    }
}
