package scr.plugin.hazards;

import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Simulation;

/** Reads and writes the table of a {@code dead-recovery} survey. */
final class Carcasses {
    static final String KEY = "records";

    private Carcasses() {}

    /** Records every row as a death of the given cause; an error lists every row that cannot be one. */
    static void read(Context context, int cause) {
        Table table = context.table(KEY);
        Column individuals = table.column("individual");
        int[] sessions = context.sessions().of(table);
        Problems problems = new Problems();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            problems.check(() -> {
                double[] place = place(context.habitat(), table, at);
                String survey = context.settings().name();
                context.record(
                        individuals.text(at),
                        Sighting.carcass(survey, sessions[at], cause, place[0], place[1], table.location(at)));
            });
        }
        problems.throwIfAny();
    }

    private static double[] place(Habitat habitat, Table table, int row) {
        Column xs = table.column("x");
        Column ys = table.column("y");
        if (xs.isMissing(row) && ys.isMissing(row)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        if (xs.isMissing(row) || ys.isMissing(row)) {
            throw InputException.at(
                    table.location(row),
                    "This carcass has only one of 'x' and 'y'.",
                    "Give both, or leave both empty for a death at an unknown place.");
        }
        double[] place = {xs.number(row), ys.number(row)};
        if (habitat.cellAt(place[0], place[1]) < 0) {
            throw InputException.at(
                    table.location(row),
                    "The carcass at (" + xs.cell(row) + ", " + ys.cell(row) + ") lies outside the habitat.",
                    "Correct the place, enlarge the habitat, or leave 'x' and 'y' empty to use the death alone.");
        }
        return place;
    }

    /** Returns the table of one survey's simulated carcasses. */
    static Table write(Simulation simulation, String survey, Sessions sessions) {
        Table.Builder table = Table.builder(survey, "individual", "session", "x", "y");
        for (Life life : simulation.seen()) {
            Sighting end = life.animal().end();
            if (end != null && end.survey().equals(survey)) {
                table.row(life.animal().id(), sessions.label(end.session()), end.x(), end.y());
            }
        }
        return table.build();
    }
}
