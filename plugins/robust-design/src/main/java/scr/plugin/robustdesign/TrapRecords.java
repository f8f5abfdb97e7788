package scr.plugin.robustdesign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.model.Visits;
import scr.support.model.CaptureTable;

/** The captures table of a multi-catch survey, checked against its design. */
final class TrapRecords {
    private final Context context;
    private final Visits visits;
    private final int[][] occasions;
    private final IdentityHashMap<Sighting, Double> releases = new IdentityHashMap<>();

    private record AnimalOccasion(String individual, int session, int occasion) {}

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
        Map<AnimalOccasion, Sighting> caught = new HashMap<>();
        Map<AnimalOccasion, Integer> held = new LinkedHashMap<>();
        new CaptureTable(context, visits).read(table, (row, id, capture, repeated) -> {
            Visit visit = Objects.requireNonNull(capture.visit());
            Sighting earlier = caught.putIfAbsent(new AnimalOccasion(id, visit.session(), visit.occasion()), capture);
            if (earlier != null) {
                throw twice(id, earlier, visit, table.location(row));
            }
            if (capture.count() != 1) {
                throw InputException.at(
                        table.location(row),
                        "The count is " + capture.count() + ", but a row of a multi-catch survey is one capture.",
                        "Give each capture its own row and occasion, or use a survey of type 'count'.");
            }
            double released = released(table, row);
            if (released > 0) {
                releases.put(capture, released);
            }
            if (released == 1) {
                held.put(new AnimalOccasion(id, visit.session(), next(visit)), row);
            }
        });
        Problems problems = new Problems();
        held.forEach((occasion, row) -> {
            Sighting capture = caught.get(occasion);
            if (capture != null) {
                problems.add(
                        Objects.requireNonNull(capture.source()),
                        "Individual '" + occasion.individual()
                                + "' is caught on an occasion throughout which it was held (released is 1 at "
                                + table.location(row) + ").",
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

    private static double released(Table table, int row) {
        double fraction = table.find("released")
                .filter(c -> !c.isMissing(row))
                .map(c -> c.number(row))
                .orElse(0.0);
        if (fraction < 0 || fraction > 1) {
            throw InputException.at(
                    table.location(row),
                    "The value '" + table.column("released").cell(row) + "' of 'released' is not between 0 and 1.",
                    "Give the fraction of the next occasion that passed before the animal was free again.");
        }
        return fraction;
    }

    private InputException twice(String id, Sighting first, Visit second, Location secondRow) {
        return InputException.at(
                secondRow,
                "Individual '" + id + "' is caught twice on occasion "
                        + visits.occasions().get(second.occasion()) + " of session "
                        + context.sessions().label(second.session()) + ": in trap '" + second.detector()
                        + "' here, and in trap '"
                        + Objects.requireNonNull(first.visit()).detector() + "' at " + first.source() + ".",
                "A multi-catch trap holds an animal until it is checked. Correct or remove one of the two rows, "
                        + "or use a survey of type 'proximity'.");
    }

    /** Returns the simulated captures as a table. */
    Table write(Simulation simulation) {
        return new CaptureTable(context, visits).write(simulation, List.of("session", "occasion"));
    }
}
