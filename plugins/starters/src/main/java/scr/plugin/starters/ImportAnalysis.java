package scr.plugin.starters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.data.TableFormat;
import scr.api.model.Settings;
import scr.support.data.ColumnMapping;

/** Runs an {@link Importer}, and writes its tables with a starter model. */
final class ImportAnalysis implements Analysis {
    private static final Location WHERE = Location.of("scr import");

    @Override
    public String name() {
        return "import";
    }

    @Override
    public String summary() {
        return "Turns another tool's files into tidy tables and a starter model.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("source", "The importer, such as secr."),
                new Key("options", Key.Kind.TABLE, "The importer's own options, each a value or a list."),
                Key.text(
                        "columns",
                        "NAME=HEADER: the header of a column that the importer knows by another name. Repeat it, or use commas."),
                Key.file("out", "The folder to write; 'imported' by default."),
                StarterModel.POPULATION,
                new Key("force", Key.Kind.FLAG, "Replace files of an earlier import."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Importer importer =
                call.workspace().extension(Importer.class, call.options().text("source"), WHERE);
        Settings options = call.options().table("options");
        List<String> valid = importer.keys().stream().map(Key::name).toList();
        for (String key : options.keys()) {
            if (!valid.contains(key)) {
                throw options.error(key, "The importer has no option '" + key + "'.", Names.suggest(key, valid));
            }
        }
        List<Path> inputs = new ArrayList<>();
        Function<String, Path> paths = name -> {
            inputs.add(Path.of(name));
            return Path.of(name);
        };
        DataFiles files = new DataFiles(call.workspace().extensions(TableFormat.class), paths, Map.of());
        ColumnMapping mapping = mapping(call.options().texts("columns"));
        Importer.Result result =
                importer.read(new ImportRequest(options, files.through(mapping::apply), mapping, call));
        if (!mapping.unused().isEmpty()) {
            throw new InputException(mapping.unused());
        }

        Map<String, String> names = new LinkedHashMap<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        result.tables().forEach((role, table) -> {
            names.put(role, role + ".csv");
            tables.put(role + ".csv", table);
            call.put(role, table);
        });
        Path folder = Path.of(call.options().text("out", "imported"));
        String model = new StarterModel(names, result.tables(), result.habitat(), result.survey())
                .text(StarterModel.population(call));
        StarterFiles.write(folder, model, tables, call.options().flag("force", false), inputs);
        tables.forEach((name, table) -> call.say("Wrote " + folder.resolve(name) + " (" + table.rows() + " rows)"));
        call.say("Wrote " + folder.resolve(StarterFiles.MODEL) + ". Read it, then run 'scr check' on it.");
        return Findings.Status.DONE;
    }

    private static ColumnMapping mapping(List<String> pairs) {
        Document table = Document.empty(Location.of("--columns"));
        for (String pair : pairs.stream()
                .flatMap(list -> Stream.of(list.split(",(?=[^,=]+=)", -1)))
                .toList()) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw InputException.at(
                        table.location(),
                        "'" + pair + "' does not name a column.",
                        "Write NAME=HEADER, as in individual=Tag.");
            }
            table = table.with(parts[1].strip(), parts[0].strip());
        }
        return new ColumnMapping(table);
    }

    private record ImportRequest(Settings options, DataFiles files, ColumnMapping mapping, Call call)
            implements Importer.Request {
        @Override
        public Table renamed(Table table) {
            return mapping.apply(table.source(), table);
        }

        @Override
        public String population() {
            return StarterModel.population(call);
        }

        @Override
        public List<String> values(String key) {
            return options.texts(key);
        }

        @Override
        public DataFile file(String name) {
            return files.file(name, WHERE);
        }

        @Override
        public Table table(String name) {
            return files.table(name, WHERE);
        }

        @Override
        public void note(String sentence) {
            call.note(sentence);
        }
    }
}
