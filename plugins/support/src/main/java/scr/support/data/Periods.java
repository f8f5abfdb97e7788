package scr.support.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.data.Names;

/**
 * What the labels of sessions or occasions say about time: as dates, months, quarters, seasons or spans of years, or as
 * a series such as {@code s1, s2} or {@code A, B}.
 *
 * @since 0.2.0
 */
public final class Periods {
    private static final double MONTHS = 12;

    /** The middle month of each northern season. Winter's is taken as the January of its year. */
    private static final Map<String, Integer> SEASONS = seasons(
            "winter win hiver invierno inverno vinter",
            "spring spr fruhling fruhjahr printemps primavera lente",
            "summer sum sommer ete verano verao estate zomer sommar",
            "autumn aut fall herbst automne otono outono autunno herfst");

    private final List<String> labels;
    private final List<double[]> readings = new ArrayList<>();
    private String assumption = "";

    /**
     * Reads some labels.
     *
     * @param listed whether the user gave them in this order, which then settles any doubt that it can
     */
    public Periods(List<String> labels, boolean listed) {
        this.labels = List.copyOf(labels);
        List<List<String>> tokens = labels.stream().map(Dates::tokens).toList();
        if (labels.size() > 1) {
            readDates();
            if (readings.isEmpty() && !add(tokens, Periods::spanOfYears) && !add(tokens, Periods::monthOfYear)) {
                readMonths(tokens, listed);
                readSeasons(tokens, listed);
            }
        }
        if (listed && readings.stream().anyMatch(Periods::rises)) {
            readings.removeIf(times -> !rises(times));
        }
    }

    /** Returns each label's time in years, if there is one way to read them. The origin may be arbitrary. */
    public Optional<double[]> years() {
        return readings.size() == 1 ? Optional.of(readings.get(0).clone()) : Optional.empty();
    }

    /** Returns whether the labels can be read as times in more than one way. */
    public boolean isAmbiguous() {
        return readings.size() > 1;
    }

    /** Returns the labels in time order, if they tell it. */
    public Optional<List<String>> order() {
        if (readings.isEmpty()) {
            return isSeries()
                    ? Optional.of(labels.stream().sorted(Names.NATURAL).toList())
                    : Optional.empty();
        }
        List<List<String>> orders =
                readings.stream().map(this::sortedBy).distinct().toList();
        return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
    }

    /** Returns a clause that says what was assumed in reading them, or nothing. */
    public String assumption() {
        return assumption;
    }

    private List<String> sortedBy(double[] times) {
        return IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> times[k]))
                .map(labels::get)
                .toList();
    }

    /** Returns whether they differ only in their numbers and in a last lone letter. */
    private boolean isSeries() {
        return labels.stream()
                        .map(label -> label.toLowerCase(Locale.ROOT)
                                .replaceAll("(?<!\\p{L})\\p{L}$", "")
                                .replaceAll("[^\\p{L}]", ""))
                        .distinct()
                        .count()
                <= 1;
    }

    private static boolean rises(double[] times) {
        return IntStream.range(1, times.length).allMatch(k -> times[k] > times[k - 1]);
    }

    private boolean add(List<List<String>> tokens, ToDoubleFunction<List<String>> time) {
        double[] times = tokens.stream().mapToDouble(time).toArray();
        return Arrays.stream(times).noneMatch(Double::isNaN) && readings.add(times);
    }

    private void readDates() {
        for (Dates.Order order : Dates.orders(labels)) {
            readings.add(labels.stream()
                    .mapToDouble(label -> Dates.years(Dates.parse(label, order).orElseThrow()))
                    .toArray());
        }
    }

    /** Reads 2019/20 and 2019-2020 as the turn of the year. */
    private static double spanOfYears(List<String> parts) {
        int second = parts.size() == 2 ? Dates.year(parts.get(1)) : 0;
        return second > 0 && parts.get(0).length() == 4 && Dates.year(parts.get(0)) == second - 1 ? second : Double.NaN;
    }

    /** Reads May 2021, May-21, 2021-05, 05/2021, 202105 and Q2 2021. */
    private static double monthOfYear(List<String> tokens) {
        String text = String.join(" ", tokens)
                .replaceFirst("^(\\d{4})(\\d\\d)$", "$1 $2")
                .replace("q ", "q");
        String[] parts = text.split(" ", -1);
        for (int k = 0; k < 2 && parts.length == 2; k++) {
            String other = parts[1 - k];
            int month = other.matches("q[1-4]") ? 3 * (other.charAt(1) - '0') - 1 : Dates.month(other);
            // A lone digit, as in 2021-1 and 2021-2, more likely counts the surveys of that year.
            if (other.matches("0[1-9]|1[0-2]") && parts[k].length() == 4) {
                month = Integer.parseInt(other);
            }
            if (month > 0 && Dates.year(parts[k]) > 0) {
                return Dates.year(parts[k]) + (month - 0.5) / MONTHS;
            }
        }
        return Double.NaN;
    }

    /** Reads months without years. Unless they are listed, the study is taken to start after the longest gap. */
    private void readMonths(List<List<String>> tokens, boolean listed) {
        int[] months = tokens.stream()
                .mapToInt(parts -> parts.size() == 1 ? Dates.month(parts.get(0)) : 0)
                .toArray();
        int[] sorted = IntStream.of(months).sorted().toArray();
        if (sorted[0] == 0) {
            return;
        }
        if (listed) {
            readings.add(inTurn(months));
            return;
        }
        int[] gaps = IntStream.range(0, sorted.length)
                .map(k -> Math.floorMod(sorted[k] - sorted[Math.floorMod(k - 1, sorted.length)], 12))
                .toArray();
        int longest = IntStream.range(0, gaps.length)
                .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                .orElseThrow();
        readings.add(from(sorted[longest], months));
        if (longest > 0 && gaps[longest] < 2 * gaps[0] + 1) {
            readings.add(from(1, months));
        } else if (longest > 0 || gaps[0] <= 6) {
            assumption = "they are taken to lie within twelve months, from "
                    + sortedBy(readings.get(0)).get(0);
        }
    }

    private static double[] from(int first, int[] months) {
        return IntStream.of(months)
                .mapToDouble(month -> Math.floorMod(month - first, 12) / MONTHS)
                .toArray();
    }

    /** Returns the times of months each of which is the next of its name. */
    private static double[] inTurn(int[] months) {
        double[] times = new double[months.length];
        for (int k = 1; k < months.length; k++) {
            times[k] = times[k - 1] + (Math.floorMod(months[k] - months[k - 1] - 1, 12) + 1) / MONTHS;
        }
        return times;
    }

    private void readSeasons(List<List<String>> tokens, boolean listed) {
        if (listed && tokens.stream().allMatch(parts -> parts.size() == 1 && SEASONS.containsKey(parts.get(0)))) {
            readings.add(inTurn(tokens.stream()
                    .mapToInt(parts -> SEASONS.getOrDefault(parts.get(0), 0))
                    .toArray()));
            return;
        }
        if (!add(tokens, parts -> season(parts, 0, 0))) {
            return;
        }
        add(tokens, parts -> season(parts, 1, 0));
        double[] early = readings.get(0);
        double[] late = readings.get(1);
        if (sortedBy(early).equals(sortedBy(late))) {
            // Winter 2021 may start or end that year. The reading in which the study is shorter is the likelier.
            boolean same = IntStream.range(0, early.length)
                    .allMatch(k -> Math.abs(late[k] - early[k] - late[0] + early[0]) < 1e-9);
            boolean ends = range(late) < range(early);
            readings.remove(ends ? 0 : 1);
            assumption =
                    same ? "" : "winter is taken to " + (ends ? "end" : "start") + " the year that it is named after";
        }
        double[] southern =
                tokens.stream().mapToDouble(parts -> season(parts, 0, 6)).toArray();
        if (!listed && assumption.isEmpty() && !sortedBy(southern).equals(sortedBy(readings.get(0)))) {
            assumption = "the seasons are taken to be those of the northern hemisphere";
        }
    }

    private static double range(double[] times) {
        DoubleSummaryStatistics all = Arrays.stream(times).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /**
     * Reads a season with its year or span of years, after moving a winter by some years and all seasons by some
     * months.
     */
    private static double season(List<String> parts, int winterShift, int monthShift) {
        List<String> rest =
                parts.stream().filter(part -> !SEASONS.containsKey(part)).toList();
        if (rest.size() != parts.size() - 1 || rest.isEmpty()) {
            return Double.NaN;
        }
        int month =
                parts.stream().mapToInt(part -> SEASONS.getOrDefault(part, 0)).sum();
        if (rest.size() > 1 || Dates.year(rest.get(0)) == 0) {
            return spanOfYears(rest) + 0.5 / MONTHS;
        }
        return Dates.year(rest.get(0)) + (month == 1 ? winterShift : 0) + ((month + monthShift) % 12 - 0.5) / MONTHS;
    }

    private static Map<String, Integer> seasons(String... names) {
        Map<String, Integer> months = new HashMap<>();
        for (int k = 0; k < names.length; k++) {
            for (String name : names[k].split(" ", -1)) {
                months.put(name, 3 * k + 1);
            }
        }
        return Map.copyOf(months);
    }
}
