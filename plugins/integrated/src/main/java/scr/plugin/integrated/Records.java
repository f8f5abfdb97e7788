package scr.plugin.integrated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Detections;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.model.Visits;

/** A survey's table of unmarked records: one row, and one number, for each visit. */
final class Records {
    static final String KEY = "records";

    /** The value of a visit whose result is missing. */
    static final int MISSING = -1;

    /** What the number is. */
    enum Kind {
        DETECTED("detected"),
        COUNT("count");

        private final String column;

        Kind(String column) {
            this.column = column;
        }
    }

    private final Context context;
    private final Kind kind;
    private final Visits visits;
    private final @Nullable Table table;
    private final int[] values;
    private final List<Sighting> sightings = new ArrayList<>();

    /** Reads the design and, unless they are about to be simulated, the records. */
    Records(Context context, Kind kind) {
        this.context = context;
        this.kind = kind;
        if (context.population().isConditional()) {
            throw context.settings()
                    .error(
                            "type",
                            "Unmarked records come from all animals, but this population holds only the captured ones.",
                            "Use an open or a closed population, or remove this survey.");
        }
        table = context.isSimulating() && !context.settings().has(KEY) ? null : context.table(KEY);
        visits = context.service(Detections.class).visits(context, KEY);
        values = new int[visits.all().size()];
        if (table != null && !context.isSimulating()) {
            read(table);
        }
        context.simulates(KEY, this::write);
    }

    /** Returns the keys of a survey with such records, followed by its own. */
    static List<Key> keys(Kind kind, Key... own) {
        Stream<Key> common = Stream.of(
                Key.file("detectors", "The places surveyed: detector, x, y and any covariates."),
                Key.file(KEY, "One row per visit: detector, session, occasion, " + kind.column + "; optional effort."),
                Key.number("occasions", "How many occasions to simulate if no table lists the visits (1)."));
        return Stream.concat(common, Stream.of(own)).toList();
    }

    Visits visits() {
        return visits;
    }

    /** Returns the number recorded at a visit, or {@link #MISSING}. */
    int value(Visit visit) {
        return values[visit.index()];
    }

    /** Returns the records above zero. */
    List<Sighting> sightings() {
        return Collections.unmodifiableList(sightings);
    }

    /** Refuses counts that need more animals than there can be, where each is counted at most once. */
    void requireAtMostM() {
        int animals = context.population().isUnbounded()
                ? Integer.MAX_VALUE
                : context.lives().size();
        Problems problems = new Problems();
        for (Sighting sighting : sightings) {
            if (sighting.count() > animals) {
                problems.add(
                        Objects.requireNonNull(sighting.source()),
                        "The count " + sighting.count() + " is more than the " + animals + " animals of the model.",
                        "Correct it, raise 'augment', or use lambda0 if one animal can be counted several times.");
            }
        }
        problems.throwIfAny();
    }

    private void read(Table source) {
        Column column = source.column(kind.column);
        Visit[] byRow = byRow(source);
        Problems problems = new Problems();
        for (int row = 0; row < byRow.length; row++) {
            int at = row;
            problems.check(() -> read(column, at, byRow[at]));
        }
        problems.throwIfAny();
        List<Visit> blank =
                visits.all().stream().filter(v -> value(v) == MISSING).toList();
        if (!blank.isEmpty()) {
            context.warn(
                    "'" + column.name() + "' is missing in " + blank.size() + " of the rows, such as "
                            + source.location(visits.row(blank.get(0))) + ".",
                    "Those visits count as not made.",
                    "Write 0 where a visit was made and found nothing.");
        }
        for (Visit visit : visits.all()) {
            if (value(visit) > 0) {
                sightings.add(Sighting.at(visit, value(visit), false, source.location(visits.row(visit))));
            }
        }
    }

    private void read(Column column, int row, @Nullable Visit visit) {
        int value = column.isMissing(row) ? MISSING : number(column, row);
        if (visit != null) {
            values[visit.index()] = value;
        } else if (value > 0) {
            throw InputException.at(
                    column.location(row),
                    "'" + column.name() + "' is " + column.cell(row) + " at a visit with no effort.",
                    "Give the visit's effort, or correct the record.");
        }
    }

    private int number(Column column, int row) {
        if (kind == Kind.DETECTED) {
            return column.flag(row) ? 1 : 0;
        }
        int count = column.integer(row);
        if (count < 0) {
            throw InputException.at(
                    column.location(row),
                    "The count " + count + " is negative.",
                    "Give the number of encounters, or leave the cell empty if the visit was not made.");
        }
        return count;
    }

    private @Nullable Visit[] byRow(Table source) {
        Visit[] byRow = new Visit[source.rows()];
        Problems problems = new Problems();
        for (Visit visit : visits.all()) {
            int row = visits.row(visit);
            if (byRow[row] != null && !context.isSimulating()) {
                problems.add(
                        source.location(row),
                        "This row stands for more than one visit.",
                        "Give each visit its own row, with its detector, session and occasion.");
            }
            byRow[row] = visit;
        }
        problems.throwIfAny();
        return byRow;
    }

    /** Writes simulated records, with the design's own effort and covariates. */
    private Table write(Simulation simulation) {
        int[] drawn = new int[values.length];
        for (Sighting sighting : simulation.unmarked(context.settings().name())) {
            drawn[Objects.requireNonNull(sighting.visit()).index()] += sighting.count();
        }
        List<String> header = new ArrayList<>(List.of("detector", "session", "occasion", kind.column));
        List<Column> kept = otherColumns(header);
        kept.forEach(column -> header.add(column.name()));
        Table.Builder out = Table.builder(KEY + ".csv", header.toArray(new String[0]));
        for (Visit visit : visits.all()) {
            List<Object> cells = new ArrayList<>(List.of(
                    visit.detector(),
                    context.sessions().label(visit.session()),
                    visits.occasions().get(visit.occasion()),
                    drawn[visit.index()]));
            kept.forEach(column -> cells.add(column.cell(visits.row(visit))));
            out.row(cells.toArray());
        }
        return out.build();
    }

    private List<Column> otherColumns(List<String> written) {
        Table source = table;
        if (source == null) {
            return List.of();
        }
        Set<String> taken = written.stream()
                .flatMap(name -> source.find(name).stream())
                .map(Column::name)
                .collect(Collectors.toSet());
        return source.columns().stream()
                .filter(name -> !taken.contains(name))
                .map(source::column)
                .toList();
    }
}
