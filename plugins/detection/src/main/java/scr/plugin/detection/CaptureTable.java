package scr.plugin.detection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

/** A survey's table of captures, read and written. */
final class CaptureTable {
    private final Context context;
    private final Design design;
    private final Encounter encounter;
    private final Problems problems = new Problems();

    CaptureTable(Context context, Design design, Encounter encounter) {
        this.context = context;
        this.design = design;
        this.encounter = encounter;
    }

    void checkEffort() {
        Table listing = design.listing();
        for (Visit visit : design.all()) {
            if (listing != null && encounter == Encounter.BINOMIAL && visit.effort() != Math.rint(visit.effort())) {
                problems.add(
                        listing.location(design.row(visit)),
                        "The effort " + visit.effort() + " is not a whole number of trials.",
                        "Round it, or use a survey of type 'proximity' or 'count'.");
            }
        }
    }

    /** Records every capture. */
    void read() {
        Table table = context.table("captures");
        Column individual = table.column("individual");
        IntFunction<Visit> visits = design.of(table);
        Map<String, Map<Visit, Sighting>> byAnimal = new TreeMap<>();
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            problems.check(() -> {
                String id = individual.text(row);
                int count = table.has("count") ? table.column("count").integer(row) : 1;
                boolean died = table.has("died") && table.column("died").flag(row);
                Sighting sighting = Sighting.at(visits.apply(row), count, died, table.location(row));
                add(id, sighting, byAnimal.computeIfAbsent(id, key -> new HashMap<>()), table);
            });
        }
        context.check(problems::throwIfAny);
        byAnimal.forEach((id, sightings) -> sightings.values().forEach(each -> context.record(id, each)));
        if (byAnimal.values().stream().noneMatch(CaptureTable::hasSpatialRecapture)) {
            context.warn(
                    "Survey '" + design.survey() + "' has no spatial recaptures: no animal was seen at two places in"
                            + " one session.",
                    "These data say almost nothing about sigma, so density rests on its prior.",
                    "Give sigma an informative prior from telemetry or another study, or merge sessions.");
        }
    }

    private void add(String id, Sighting sighting, Map<Visit, Sighting> known, Table table) {
        Visit visit = Objects.requireNonNull(sighting.visit());
        Location where = Objects.requireNonNull(sighting.source());
        Sighting earlier = known.get(visit);
        // Without a count column, a repeated row is how counts are written.
        if (earlier != null && (encounter == Encounter.PROXIMITY || table.has("count"))) {
            throw InputException.at(
                    where,
                    "Individual '" + id + "' at detector '" + visit.detector() + "' on this occasion is also at "
                            + earlier.source() + ".",
                    encounter == Encounter.PROXIMITY
                            ? "Remove one row, or use a survey of type 'count' for repeated detections."
                            : "Merge the two rows by adding up their counts.");
        }
        int count = sighting.count() + (earlier == null ? 0 : earlier.count());
        double most = encounter == Encounter.PROXIMITY ? 1 : visit.effort();
        if (sighting.count() < 1) {
            throw InputException.at(
                    where, "The count " + count + " is not a capture.", "Remove the row: only captures are listed.");
        }
        if (encounter != Encounter.COUNT && count > most) {
            throw InputException.at(
                    where,
                    "The count " + count + " is above the " + (long) most + " that a '" + encounter.type()
                            + "' survey allows at this visit.",
                    "Correct the count or the effort, or use a survey of type 'count'.");
        }
        boolean died = sighting.kind() == Sighting.Kind.REMOVED
                || (earlier != null && earlier.kind() == Sighting.Kind.REMOVED);
        known.put(visit, Sighting.at(visit, count, died, where));
    }

    private static boolean hasSpatialRecapture(Map<Visit, Sighting> sightings) {
        Map<Integer, Visit> firsts = new HashMap<>();
        return sightings.keySet().stream().anyMatch(visit -> {
            Visit first = firsts.computeIfAbsent(visit.session(), t -> visit);
            return first.x() != visit.x() || first.y() != visit.y();
        });
    }

    Table write(Simulation simulation) {
        problems.throwIfAny();
        boolean counted = encounter != Encounter.PROXIMITY;
        boolean bySession = context.sessions().count() > 1;
        boolean byOccasion = design.occasions().size() > 1;
        List<Boolean> shown = List.of(true, true, bySession, byOccasion, counted);
        Table.Builder table =
                Table.builder("captures.csv", select(shown, "individual", "detector", "session", "occasion", "count"));
        for (Life life : simulation.seen()) {
            for (Sighting sighting : life.animal().sightings()) {
                Visit visit = sighting.visit();
                if (visit != null && visit.survey().equals(design.survey())) {
                    table.row((Object[]) select(
                            shown,
                            life.animal().id(),
                            visit.detector(),
                            context.sessions().label(visit.session()),
                            design.occasions().get(visit.occasion()),
                            Integer.toString(sighting.count())));
                }
            }
        }
        return table.build();
    }

    private static String[] select(List<Boolean> shown, String... cells) {
        return IntStream.range(0, cells.length)
                .filter(shown::get)
                .mapToObj(k -> cells[k])
                .toArray(String[]::new);
    }
}
