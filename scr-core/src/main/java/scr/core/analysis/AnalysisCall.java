package scr.core.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.Workspace;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.core.run.Monitor;
import scr.core.spec.Section;

/** One use of an analysis, which gathers its results. */
final class AnalysisCall implements Analysis.Call {
    private final Workspace workspace;
    private final Analysis analysis;
    private final List<FittedModel> fits;
    private final Section options;
    private final Monitor monitor;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    AnalysisCall(
            Workspace workspace, Analysis analysis, List<FittedModel> fits, Map<String, ?> given, Monitor monitor) {
        this.workspace = workspace;
        this.analysis = analysis;
        this.fits = List.copyOf(fits);
        this.monitor = monitor;
        options = Section.ofOptions(
                document(given, Location.of(analysis.name()), key -> Location.of("--" + key)), analysis.name());
        Problems problems = new Problems();
        options.check(analysis.keys().stream().map(Key::name).toList(), problems);
        problems.throwIfAny();
    }

    private static Document document(Map<?, ?> given, Location start, Function<String, Location> locations) {
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((key, value) -> values.put(key.toString(), value(value, locations.apply(key.toString()))));
        return Document.of(start, values, locations);
    }

    private static Object value(Object given, Location where) {
        if (given instanceof Map<?, ?> table) {
            return document(table, where, key -> where);
        }
        if (given instanceof Collection<?> items) {
            return items.stream().map(item -> value(item, where)).toList();
        }
        if (given instanceof Number number) {
            // A seed has more digits than a double holds.
            return number.longValue() == number.doubleValue() && !(number instanceof Double)
                    ? (Object) number.longValue()
                    : (Object) number.doubleValue();
        }
        return given instanceof Boolean ? given : given.toString();
    }

    Findings run() throws IOException {
        Findings.Status status = analysis.run(this);
        synchronized (this) {
            return new Gathered(
                    status,
                    Collections.unmodifiableMap(new LinkedHashMap<>(tables)),
                    List.copyOf(lines),
                    List.copyOf(warnings));
        }
    }

    @Override
    public List<FittedModel> fits() {
        return fits;
    }

    @Override
    public FittedModel fit() {
        if (fits.size() != 1) {
            throw InputException.at(
                    Location.of(analysis.name()),
                    "This analysis was given " + fits.size() + " runs.",
                    "Give it one finished run.");
        }
        return fits.get(0);
    }

    @Override
    public Settings options() {
        return options;
    }

    @Override
    public Workspace workspace() {
        return workspace;
    }

    @Override
    public boolean isCancelled() {
        return monitor.cancelled();
    }

    @Override
    public synchronized void note(String sentence) {
        monitor.note(sentence);
    }

    @Override
    public synchronized void warn(String sentence) {
        warnings.add(sentence);
        monitor.warning(sentence);
    }

    @Override
    public synchronized void say(String line) {
        lines.add(line);
    }

    @Override
    public synchronized void put(String name, Table table) {
        tables.put(name, table);
    }

    private record Gathered(Status status, Map<String, Table> tables, List<String> lines, List<String> warnings)
            implements Findings {
        @Override
        public Table table(String name) {
            Table table = tables.get(name);
            if (table == null) {
                throw new IllegalArgumentException(
                        "There is no table '" + name + "'. " + Names.suggest(name, tables.keySet()));
            }
            return table;
        }
    }
}
