package scr.plugin.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;

/** What the individuals table, and the extra columns of the captures tables, say about each animal. */
final class IndividualTables {
    private static final List<String> RESERVED =
            List.of("individual", "detector", "session", "occasion", "count", "died", "released", "x", "y");
    private static final int ANY_SESSION = -1;

    private final Context context;
    private final @Nullable Table individuals;
    private final List<Table> records;

    /** An ID names one animal, unless sessions are separate populations and its table has them. */
    record Who(String id, int session) {}

    /** One animal's value, and the row that gave it. */
    record Entry(Column column, int row) {
        String text() {
            return column.cell(row);
        }

        Location location() {
            return column.location(row);
        }
    }

    IndividualTables(Context context, @Nullable Table individuals) {
        this.context = context;
        this.individuals = individuals;
        records = context.surveyTables().stream()
                .filter(table -> table.has("individual"))
                .toList();
        if (individuals != null) {
            individuals.column("individual");
        }
    }

    private List<Table> tables() {
        return Stream.concat(Stream.ofNullable(individuals), records.stream()).toList();
    }

    /** Returns the names of the covariates in any table. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Table table : tables()) {
            List<String> own = new ArrayList<>(table.columns());
            for (String name : RESERVED) {
                table.find(name).ifPresent(column -> own.remove(column.name()));
            }
            names.addAll(own);
        }
        return List.copyOf(names);
    }

    /** Returns a covariate's column in each table that has one. */
    List<Column> columns(String name) {
        return tables().stream().flatMap(table -> table.find(name).stream()).toList();
    }

    /** Returns each animal's value. Two values for one animal are an error that names both rows. */
    Map<Who, Entry> entries(String name, boolean numeric) {
        Map<Who, Entry> entries = new HashMap<>();
        Problems problems = new Problems();
        for (Table table : tables()) {
            Column column = table.find(name).orElse(null);
            List<Who> owners = column == null ? List.of() : owners(table);
            for (int row = 0; column != null && row < table.rows(); row++) {
                if (column.isMissing(row)) {
                    continue;
                }
                Who who = owners.get(row);
                Entry entry = new Entry(column, row);
                Entry earlier = find(entries, who);
                if (earlier == null) {
                    entries.put(who, entry);
                } else if (!agree(earlier, entry, numeric)) {
                    problems.add(
                            entry.location(),
                            "Individual '" + who.id() + "' has " + name + " '" + entry.text() + "' here, but '"
                                    + earlier.text() + "' at " + earlier.location() + ".",
                            "An individual covariate has one value for each animal. Correct the value or the ID in "
                                    + "one of the two rows, or write NA where it is in doubt.");
                }
            }
        }
        problems.throwIfAny();
        return entries;
    }

    private static boolean agree(Entry a, Entry b, boolean numeric) {
        return numeric
                ? a.column().number(a.row()) == b.column().number(b.row())
                : a.text().equals(b.text());
    }

    /** Returns what is on record of an animal, for its session or for all. */
    static <T> @Nullable T find(Map<Who, T> values, Who who) {
        T value = values.get(who);
        return value != null ? value : values.get(new Who(who.id(), ANY_SESSION));
    }

    /** Returns the animals that a survey recorded. */
    Set<Who> seen() {
        Set<Who> seen = new LinkedHashSet<>();
        records.forEach(table -> seen.addAll(owners(table)));
        return seen;
    }

    /** Warns of rows in the individuals table that match no record, as a mistyped ID would. */
    void warnOfStrangers() {
        if (individuals == null) {
            return;
        }
        Set<String> seen = seen().stream().map(Who::id).collect(Collectors.toSet());
        Column ids = individuals.column("individual");
        int[] rows = IntStream.range(0, ids.rows())
                .filter(row -> !seen.contains(ids.text(row)))
                .toArray();
        if (rows.length > 0) {
            context.warn(
                    individuals.source() + " lists " + rows.length + (rows.length == 1 ? " animal" : " animals")
                            + " that no survey recorded, starting with '" + ids.cell(rows[0]) + "' at "
                            + ids.location(rows[0]) + ".",
                    "Those rows play no part in the fit.",
                    "Check that IDs are spelt alike in both tables.");
        }
    }

    private List<Who> owners(Table table) {
        Column ids = table.column("individual");
        int[] sessions = context.population().separatesSessions() && table.has("session")
                ? context.sessions().of(table)
                : null;
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Who(ids.text(row), sessions == null ? ANY_SESSION : sessions[row]))
                .toList();
    }
}
