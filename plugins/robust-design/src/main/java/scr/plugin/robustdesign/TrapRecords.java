package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.model.Visits;

/** The captures table of a multi-catch survey, checked against its design. */
final class TrapRecords {
    private final Context context;
    private final Visits visits;
    private final int[][] occasions;
    private final IdentityHashMap<Sighting, Double> releases = new IdentityHashMap<>();

    private record Chance(String individual, int session, int occasion) {}

    TrapRecords(Context context, Visits visits) {
        this.context = context;
        this.visits = visits;
        occasions = new int[context.sessions().count()][];
        Arrays.setAll(
                occasions,
                t -> visits.in(t).stream().mapToInt(Visit::occasion).distinct().toArray());
    }

    /** Returns the occasions of session {@code t} on which any trap was set, in order. */
    int[] occasions(int t) {
        return occasions[t];
    }

    /** Returns the fraction of the next occasion that passed before the animal was free again. */
    double released(Sighting capture) {
        Double fraction = releases.isEmpty() ? null : releases.get(capture);
        return fraction == null ? 0 : fraction;
    }

    /** Records every row, or reports all that are wrong. */
    void read(Table table) {
        Column individuals = table.column("individual");
        IntFunction<Visit> places = visits.of(table);
        Problems problems = new Problems();
        Map<Chance, Integer> rows = new HashMap<>();
        Map<Chance, Integer> held = new LinkedHashMap<>();
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            problems.check(() -> {
                Visit visit = places.apply(row);
                String id = individuals.text(row);
                requireOneCapture(table, row);
                Integer earlier = rows.putIfAbsent(new Chance(id, visit.session(), visit.occasion()), row);
                if (earlier != null) {
                    throw twice(id, places.apply(earlier), table.location(earlier), visit, table.location(row));
                }
                boolean died =
                        optional(table, "died", row).map(c -> c.flag(row)).orElse(false);
                Sighting capture = Sighting.at(visit, 1, died, table.location(row));
                double released = released(table, row);
                if (released > 0) {
                    releases.put(capture, released);
                }
                if (released == 1) {
                    held.put(new Chance(id, visit.session(), next(visit)), row);
                }
                context.record(id, capture);
            });
        }
        held.forEach((chance, row) -> {
            Integer caught = rows.get(chance);
            if (caught != null) {
                problems.add(
                        table.location(caught),
                        "Individual '" + chance.individual() + "' is caught on an occasion throughout which it was "
                                + "held (released is 1 at " + table.location(row) + ").",
                        "Correct the occasion, or give the fraction that passed before it was released.");
            }
        });
        context.check(problems::throwIfAny);
    }

    private int next(Visit visit) {
        int[] sampled = occasions[visit.session()];
        int after = Arrays.binarySearch(sampled, visit.occasion()) + 1;
        return after < sampled.length ? sampled[after] : -1;
    }

    private static Optional<Column> optional(Table table, String name, int row) {
        return table.find(name).filter(column -> !column.isMissing(row));
    }

    private static void requireOneCapture(Table table, int row) {
        int count = table.find("count").map(column -> column.integer(row)).orElse(1);
        if (count != 1) {
            throw InputException.at(
                    table.location(row),
                    "The count is " + count + ", but a row of a multi-catch survey is one capture.",
                    "Give each capture its own row and occasion, or use a survey of type 'count'.");
        }
    }

    private static double released(Table table, int row) {
        double fraction =
                optional(table, "released", row).map(c -> c.number(row)).orElse(0.0);
        if (fraction < 0 || fraction > 1) {
            throw InputException.at(
                    table.location(row),
                    "The value '" + table.column("released").cell(row) + "' of 'released' is not between 0 and 1.",
                    "Give the fraction of the next occasion that passed before the animal was free again.");
        }
        return fraction;
    }

    private InputException twice(String id, Visit first, Location firstRow, Visit second, Location secondRow) {
        return InputException.at(
                secondRow,
                "Individual '" + id + "' is caught twice on occasion "
                        + visits.occasions().get(second.occasion()) + " of session "
                        + context.sessions().label(second.session()) + ": in trap '" + second.detector()
                        + "' here, and in trap '" + first.detector() + "' at " + firstRow + ".",
                "A multi-catch trap holds an animal until it is checked. Correct or remove one of the two rows, "
                        + "or use a survey of type 'proximity'.");
    }

    /** Returns the simulated captures as a table. */
    Table write(Simulation simulation) {
        Table.Builder table = Table.builder("captures.csv", "individual", "detector", "session", "occasion");
        for (Life life : simulation.seen()) {
            for (Sighting capture : life.animal().sightings()) {
                Visit visit = capture.visit();
                if (visit != null && visit.survey().equals(context.settings().name())) {
                    table.row(
                            life.animal().id(),
                            visit.detector(),
                            context.sessions().label(visit.session()),
                            visits.occasions().get(visit.occasion()));
                }
            }
        }
        return table.build();
    }
}
