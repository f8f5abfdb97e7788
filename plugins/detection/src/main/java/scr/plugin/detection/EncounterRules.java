package scr.plugin.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.support.model.CaptureTable;

/** What a survey's kind of encounter allows in its tables of effort and captures. */
final class EncounterRules {
    private final Context context;
    private final Design design;
    private final Encounter encounter;
    private final CaptureTable captures;

    EncounterRules(Context context, Design design, Encounter encounter) {
        this.context = context;
        this.design = design;
        this.encounter = encounter;
        captures = new CaptureTable(context, design);
    }

    void checkEffort() {
        Table listing = design.listing();
        if (listing == null || encounter != Encounter.BINOMIAL) {
            return;
        }
        Problems problems = new Problems();
        for (Visit visit : design.all()) {
            if (visit.effort() != Math.rint(visit.effort())) {
                problems.add(
                        listing.location(design.row(visit)),
                        "The effort " + visit.effort() + " is not a whole number of trials.",
                        "Round it, or use a survey of type 'proximity' or 'count'.");
            }
        }
        context.check(problems::throwIfAny);
    }

    /** Records every capture. */
    void read() {
        Table table = context.table("captures");
        captures.read(table, (row, id, capture, earlier) -> check(table, row, id, capture, earlier));
    }

    private void check(Table table, int row, String id, Sighting capture, @Nullable Sighting earlier) {
        Visit visit = Objects.requireNonNull(capture.visit());
        // Without a count column, a repeated row is how counts are written.
        if (earlier != null && (encounter == Encounter.PROXIMITY || table.has("count"))) {
            throw InputException.at(
                    table.location(row),
                    "Individual '" + id + "' at detector '" + visit.detector() + "' on this occasion is also at "
                            + earlier.source() + ".",
                    encounter == Encounter.PROXIMITY
                            ? "Remove one row, or use a survey of type 'count' for repeated detections."
                            : "Merge the two rows by adding up their counts.");
        }
        double most = encounter == Encounter.PROXIMITY ? 1 : visit.effort();
        if (encounter != Encounter.COUNT && capture.count() > most) {
            throw InputException.at(
                    table.location(row),
                    "The count " + capture.count() + " is above the " + (long) most + " that a '" + encounter.type()
                            + "' survey allows at this visit.",
                    "Correct the count or the effort, or use a survey of type 'count'.");
        }
    }

    /** Returns the simulated captures, without the columns that could hold only one value. */
    Table write(Simulation simulation) {
        List<String> columns = new ArrayList<>();
        if (context.sessions().count() > 1) {
            columns.add("session");
        }
        if (design.occasions().size() > 1) {
            columns.add("occasion");
        }
        if (encounter != Encounter.PROXIMITY) {
            columns.add("count");
        }
        return captures.write(simulation, columns);
    }
}
