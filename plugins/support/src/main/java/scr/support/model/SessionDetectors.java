package scr.support.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Table;

/**
 * Finds which detectors a survey sampled in each session, from its tables alone.
 *
 * @since 0.2.0
 */
public final class SessionDetectors {
    private SessionDetectors() {}

    /**
     * Returns their places, {@code x0, y0, x1, y1, ...}, by the session's label. It is empty if every detector was
     * sampled in every session.
     *
     * @param tables the survey's tables by key: {@code detectors}, and any that lists sessions and detectors but no
     *     individuals
     */
    public static Map<String, double[]> of(Map<String, Table> tables) {
        Table detectors = tables.get("detectors");
        Map<String, Set<Integer>> rows = new LinkedHashMap<>();
        if (detectors != null && detectors.has("detector") && detectors.has("x") && detectors.has("y")) {
            Map<String, Integer> rowOf = new HashMap<>();
            IntStream.range(0, detectors.rows())
                    .filter(row -> detectors.column("x").isNumber(row)
                            && detectors.column("y").isNumber(row))
                    .forEach(row -> rowOf.put(detectors.column("detector").cell(row), row));
            tables.values().stream()
                    .filter(table -> table.has("session") && table.has("detector") && !table.has("individual"))
                    .forEach(table -> list(table, rowOf, rows));
        }
        Map<String, double[]> places = new LinkedHashMap<>();
        rows.forEach((session, own) -> places.put(
                session,
                own.stream()
                        .flatMapToDouble(row -> Stream.of("x", "y")
                                .mapToDouble(axis -> Objects.requireNonNull(detectors)
                                        .column(axis)
                                        .number(row)))
                        .toArray()));
        return places;
    }

    private static void list(Table visits, Map<String, Integer> rowOf, Map<String, Set<Integer>> into) {
        Optional<Column> effort = visits.find("effort");
        Column session = visits.column("session");
        Column detector = visits.column("detector");
        for (int row = 0; row < visits.rows(); row++) {
            Integer known = rowOf.get(detector.cell(row));
            if (known != null
                    && !(effort.isPresent()
                            && effort.get().isNumber(row)
                            && effort.get().number(row) == 0)) {
                into.computeIfAbsent(session.cell(row), label -> new TreeSet<>())
                        .add(known);
            }
        }
    }
}
