package scr.plugin.fielddata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.model.Sessions;
import scr.support.text.Numbers;

/** Each detector's effort in each session, from a survey's tables once it has accepted them. */
final class EffortTotals {
    private static final int LISTED = 40;

    private final List<Map<String, Double>> bySession = new ArrayList<>();
    private final List<String> detectors;

    /** Adds up the effort; there are so many occasions if its table does not list them. */
    EffortTotals(Sessions sessions, Collection<String> detectors, Optional<Table> effort, double occasions) {
        this.detectors = detectors.stream().sorted(Names.NATURAL).toList();
        IntStream.range(0, sessions.count()).forEach(t -> bySession.add(new HashMap<>()));
        if (effort.isEmpty()) {
            bySession.forEach(totals -> detectors.forEach(detector -> totals.put(detector, occasions)));
            return;
        }
        Table table = effort.get();
        int[] session = table.has("session") ? sessions.of(table) : null;
        Optional<Column> amount = table.find("effort");
        Optional<Column> detector = table.find("detector");
        for (int row = 0; row < table.rows(); row++) {
            double value =
                    (amount.isPresent() ? amount.get().number(row) : 1) * (table.has("occasion") ? 1 : occasions);
            for (Map<String, Double> totals : session == null ? bySession : List.of(bySession.get(session[row]))) {
                for (String id : detector.isPresent() ? List.of(detector.get().cell(row)) : detectors) {
                    if (value > 0) {
                        totals.merge(id, value, Double::sum);
                    }
                }
            }
        }
    }

    int detectorsIn(int t) {
        return bySession.get(t).size();
    }

    double total(int t) {
        return bySession.get(t).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Returns each detector's effort over all sessions in words, or its range if there are many. */
    String byDetector() {
        Map<String, Double> totals = new LinkedHashMap<>();
        detectors.forEach(id -> totals.put(
                id,
                bySession.stream().mapToDouble(own -> own.getOrDefault(id, 0.0)).sum()));
        List<Map.Entry<String, Double>> sorted =
                totals.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        if (Set.copyOf(totals.values()).size() <= 1) {
            return "Effort by detector: "
                    + (sorted.isEmpty() ? "none" : Numbers.format(sorted.get(0).getValue(), 6) + " at each") + ".";
        }
        if (sorted.size() <= LISTED) {
            return totals.entrySet().stream()
                    .map(EffortTotals::inWords)
                    .collect(Collectors.joining(", ", "Effort by detector: ", "."));
        }
        long idle = sorted.stream().filter(each -> each.getValue() == 0).count();
        return "Effort by detector: from " + inWords(sorted.get(0)) + " to " + inWords(sorted.get(sorted.size() - 1))
                + ", with a median of "
                + Numbers.format(sorted.get(sorted.size() / 2).getValue(), 6)
                + (idle > 0 ? "; never sampled: " + idle : "") + ".";
    }

    private static String inWords(Map.Entry<String, Double> total) {
        return Numbers.format(total.getValue(), 6) + " at " + total.getKey();
    }
}
