package scr.plugin.studies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.analysis.SimulatedData;
import scr.api.data.Column;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.model.Parameter;
import scr.api.model.Sessions;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.api.result.ModelState;

/**
 * One simulated data set, and the model file that fits it.
 *
 * @param file the model file
 * @param tables the tables that stand in for its files
 */
record DataSet(Document file, Map<String, Table> tables) {
    private static final String SESSION = "session";
    private static final String DETECTORS = "detectors";
    private static final String EFFORT = "effort";

    /**
     * What is needed to change a data set.
     *
     * @param truth the model that it was simulated from
     * @param reader reads a table of the design
     * @param keys the keys that a type of survey has
     */
    record Origin(ModelState truth, BiFunction<String, Location, Table> reader, Function<Document, List<Key>> keys) {}

    /** Returns a data set whose files are those of a simulation, under a model that lacks its private changes. */
    static DataSet of(Document model, SimulatedData simulated, Map<String, Table> layouts) {
        Map<String, Table> tables = new HashMap<>(layouts);
        tables.putAll(simulated.tables());
        return new DataSet(simulated.forFitting(model), tables);
    }

    /** Returns the data without the sessions that a variant leaves out, and with the true effects that it asks for. */
    DataSet prepare(Variant variant, Origin origin) {
        DataSet data = this;
        Document only = variant.table().table(Variant.ONLY_SESSIONS);
        for (String survey : only.keys()) {
            data = data.restrict(survey, only, origin);
        }
        Document effects = variant.table().table(Variant.TRUE_EFFECTS);
        for (String column : effects.keys()) {
            data = data.withEffect(column, String.valueOf(effects.get(column)), effects.location(column), origin);
        }
        return data;
    }

    private DataSet restrict(String name, Document only, Origin origin) {
        Location where = only.location(name);
        Document survey = file.table("survey").table(name);
        if (!survey.has(DETECTORS)) {
            throw InputException.at(
                    where,
                    "There is no survey '" + name + "' with detectors.",
                    Names.suggest(name, file.table("survey").keys()));
        }
        Sessions sessions = origin.truth().sessions();
        List<String> labels =
                IntStream.range(0, sessions.count()).mapToObj(sessions::label).toList();
        Object value = Objects.requireNonNull(only.get(name));
        List<String> kept = (value instanceof List<?> list ? list : List.of(value))
                .stream().map(Object::toString).distinct().toList();
        for (String label : kept) {
            if (!labels.contains(label)) {
                throw InputException.at(where, "There is no session '" + label + "'.", Names.suggest(label, labels));
            }
        }
        if (kept.isEmpty() || labels.size() == 1) {
            return kept.isEmpty() ? new DataSet(file.without("survey", name), tables) : this;
        }
        DataSet data = this;
        for (Key key : origin.keys().apply(survey)) {
            Table table = key.kind() == Key.Kind.FILE && survey.get(key.name()) instanceof String path
                    ? table(path, where, origin)
                    : null;
            if (table != null && table.has(SESSION)) {
                data = data.with(name, key.name(), filter(table, kept));
            } else if (key.name().equals(EFFORT)) {
                // Otherwise the other sessions would count as sampled, with nothing found.
                data = data.with(name, EFFORT, repeat(table, kept));
            }
        }
        return data;
    }

    private static Table filter(Table table, List<String> sessions) {
        Table.Builder kept = Table.builder(new Location(table.source(), 1), table.columns());
        Column session = table.column(SESSION);
        List<Column> columns = columns(table);
        IntStream.range(0, table.rows())
                .filter(row -> sessions.contains(session.cell(row)))
                .forEach(row -> kept.rowAt(table.location(row).line(), cells(columns, row)));
        return kept.build();
    }

    private static Table repeat(@Nullable Table table, List<String> sessions) {
        List<Column> columns = table == null ? List.of() : columns(table);
        Table.Builder effort =
                Table.builder(new Location(EFFORT, 1), plus(table == null ? List.of() : table.columns(), SESSION));
        for (String session : sessions) {
            for (int row = 0; row < (table == null ? 1 : table.rows()); row++) {
                effort.row(plus(cells(columns, row), session).toArray());
            }
        }
        return effort.build();
    }

    /** Adds a column to the detectors: a map's true value at each, less its intercept, on the link scale. */
    private DataSet withEffect(String column, String rate, Location where, Origin origin) {
        List<Surface> maps = origin.truth().surfaces().stream()
                .filter(each -> !each.detectors().isEmpty())
                .toList();
        Optional<Surface> map =
                maps.stream().filter(each -> each.name().equals(rate)).findFirst();
        Optional<Parameter> intercept = origin.truth().parameters().stream()
                .filter(each -> each.name().equals(rate))
                .findFirst();
        if (map.isEmpty() || intercept.isEmpty()) {
            throw InputException.at(
                    where,
                    "In the simulation, '" + rate + "' is not a rate with an intercept that varies between detectors.",
                    Names.suggest(
                            rate, maps.stream().map(Surface::name).distinct().toList()));
        }
        List<Visit> visits = map.get().detectors();
        double[] values = new double[visits.size()];
        map.get().values().accept(values);
        Map<String, Double> effects = new HashMap<>();
        for (int k = 0; k < values.length; k++) {
            effects.put(
                    visits.get(k).detector(),
                    intercept.get().link().apply(values[k]) - intercept.get().linked());
        }
        DataSet data = this;
        for (String survey : file.table("survey").keys()) {
            if (file.table("survey").table(survey).get(DETECTORS) instanceof String path) {
                Table table = table(path, where, origin);
                List<Column> columns = columns(table);
                Column id = table.column("detector");
                Table.Builder wider = Table.builder(new Location(table.source(), 1), plus(table.columns(), column));
                for (int row = 0; row < table.rows(); row++) {
                    wider.rowAt(
                            table.location(row).line(),
                            plus(
                                    cells(columns, row),
                                    effects.getOrDefault(id.cell(row), 0.0).toString()));
                }
                data = data.with(survey, DETECTORS, wider.build());
            }
        }
        return data;
    }

    private Table table(String path, Location where, Origin origin) {
        Table table = tables.get(path);
        return table != null ? table : origin.reader().apply(path, where);
    }

    private DataSet with(String survey, String key, Table table) {
        String name = key + " of " + survey;
        Map<String, Table> more = new HashMap<>(tables);
        more.put(name, table);
        return new DataSet(file.with(name, "survey", survey, key), more);
    }

    private static List<Column> columns(Table table) {
        return table.columns().stream().map(table::column).toList();
    }

    private static List<String> cells(List<Column> columns, int row) {
        return columns.stream().map(column -> column.cell(row)).toList();
    }

    private static List<String> plus(List<String> list, String last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
