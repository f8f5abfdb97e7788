package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.result.ModelState;

/** The covariates that a forecast is given. As in a fit, a step reads those of the session that it starts from. */
final class FutureCovariates {
    private final Horizon horizon;
    private final Habitat habitat;
    private final List<Map<String, AssumedCovariate>> byStep = new ArrayList<>();
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Problems problems = new Problems();

    FutureCovariates(List<Table> tables, ModelState model, Horizon horizon) {
        this.horizon = horizon;
        habitat = model.habitat();
        IntStream.range(0, horizon.steps()).forEach(step -> byStep.add(new HashMap<>()));
        for (Table table : tables) {
            boolean byCell = table.has("x") || table.has("y");
            problems.check(() -> read(
                    byCell ? model.landscape().locate(table) : table,
                    byCell,
                    byCell
                            ? habitat.covariateNames()
                            : List.copyOf(model.sessions().covariates().keySet())));
        }
        problems.throwIfAny();
    }

    /** Returns what is assumed during a step, counted from 0. Steps that assume the same give equal maps. */
    Map<String, AssumedCovariate> during(int step) {
        return byStep.get(step);
    }

    /** Returns the file that each covariate comes from. */
    Map<String, String> sources() {
        return sources;
    }

    private void read(Table table, boolean byCell, List<String> known) {
        Set<String> keys = Stream.of("session", "x", "y")
                .flatMap(key -> table.find(key).stream())
                .map(Column::name)
                .collect(Collectors.toSet());
        List<String> names =
                table.columns().stream().filter(name -> !keys.contains(name)).toList();
        Location file = Location.of(table.source());
        if (names.isEmpty() || table.rows() == 0) {
            throw InputException.at(file, "It gives no covariate's value.", "Add a column, and a row, for each.");
        }
        List<int[]> rows = rows(table, byCell);
        for (String name : names) {
            if (!known.contains(name)) {
                problems.add(
                        file,
                        "'" + name + "' is not a covariate of the " + (byCell ? "habitat." : "sessions."),
                        known.isEmpty() ? "The study has none: remove the column." : Names.suggest(name, known));
            } else if (sources.put(name, table.source()) != null) {
                problems.add(file, "'" + name + "' is in another table too.", "Give each covariate once.");
            }
            IdentityHashMap<int[], AssumedCovariate> made = new IdentityHashMap<>();
            for (int step = 0; step < horizon.steps(); step++) {
                byStep.get(step)
                        .put(
                                name,
                                made.computeIfAbsent(
                                        rows.get(step), at -> new AssumedCovariate(table.column(name), at, byCell)));
            }
        }
    }

    /** Returns, for each step, the row of each cell or the one row of the session. */
    private List<int[]> rows(Table table, boolean byCell) {
        boolean bySession = table.has("session");
        int[] blank = new int[byCell ? habitat.cells() : 1];
        Arrays.fill(blank, AssumedCovariate.AS_LAST);
        Map<String, int[]> byLabel = new HashMap<>();
        Problems faults = new Problems();
        IntStream.range(0, table.rows())
                .forEach(row -> faults.check(() -> {
                    String label = bySession ? table.column("session").text(row) : "";
                    int[] places = byLabel.computeIfAbsent(label, key -> blank.clone());
                    int place = byCell ? cell(table, row) : 0;
                    if (places[place] != AssumedCovariate.AS_LAST) {
                        throw InputException.at(
                                table.location(row),
                                "This repeats " + table.location(places[place]) + ".",
                                "Give one row for each " + (byCell ? "cell and session." : "session."));
                    }
                    places[place] = row;
                }));
        faults.throwIfAny();
        List<String> missing = horizon.labels().subList(1, horizon.steps()).stream()
                .filter(label -> bySession && !byLabel.containsKey(label))
                .toList();
        if (!missing.isEmpty()) {
            throw InputException.at(
                    Location.of(table.source()),
                    "There is no row for the future session " + String.join(", ", missing) + ".",
                    "Add it, ask for fewer sessions, or drop the 'session' column to use the same values throughout.");
        }
        return IntStream.range(0, horizon.steps())
                .mapToObj(step ->
                        byLabel.getOrDefault(bySession ? horizon.labels().get(step) : "", blank))
                .toList();
    }

    private int cell(Table table, int row) {
        int cell =
                habitat.cellAt(table.column("x").number(row), table.column("y").number(row));
        if (cell < 0) {
            throw InputException.at(
                    table.location(row),
                    "This place is outside the habitat, which a forecast cannot change.",
                    "Correct x and y, or remove the row.");
        }
        return cell;
    }
}
