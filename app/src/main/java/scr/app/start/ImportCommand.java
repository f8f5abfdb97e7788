package scr.app.start;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import scr.api.Key;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.data.TableFormat;
import scr.app.Exit;
import scr.app.Subcommand;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;

/** {@code scr import}: each {@link Importer} is a source, whose options are its keys. */
@Command(
        name = "import",
        description = "Turns the files of secr, oSCR, camtrapR or Camtrap DP into tidy tables and a starter model.",
        footer = "%n'scr import' lists the sources, and 'scr import SOURCE --help' the options of one.")
public final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "SOURCE", parameterConsumer = Rest.class, description = "The source, then its options.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        try (Registry registry = Registry.load(plugins().paths(null), List.of())) {
            if (words.isEmpty()) {
                out().println("Usage: scr import SOURCE [OPTIONS] --out DIR\nSources:");
                registry.all(Importer.class)
                        .forEach(source -> out().printf("  %-12s %s%n", source.name(), source.summary()));
                return Exit.DONE;
            }
            Importer importer =
                    registry.require(Importer.class, words.get(0).toLowerCase(Locale.ROOT), Location.of("scr import"));
            CommandLine parser = new CommandLine(options(importer)).setExpandAtFiles(false);
            ParseResult given = parser.parseArgs(words.subList(1, words.size()).toArray(String[]::new));
            if (given.isUsageHelpRequested()) {
                parser.usage(out());
            } else {
                run(importer, given, registry);
            }
            return Exit.DONE;
        }
    }

    private static CommandSpec options(Importer importer) {
        CommandSpec command = CommandSpec.create().name("scr import " + importer.name());
        command.usageMessage()
                .description(importer.summary())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        for (Key key : importer.keys()) {
            OptionSpec.Builder option = OptionSpec.builder("--" + key.name()).description(key.help());
            if (key.kind() != Key.Kind.FLAG) {
                option.type(String[].class).paramLabel(key.kind().name());
            }
            command.addOption(option.build());
        }
        command.addOption(OptionSpec.builder("--out")
                .type(Path.class)
                .paramLabel("DIR")
                .description("The folder to write; 'imported' by default.")
                .build());
        command.addOption(OptionSpec.builder("--force")
                .description("Replace files of an earlier import.")
                .build());
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return command;
    }

    private void run(Importer importer, ParseResult given, Registry registry) throws IOException {
        List<Path> inputs = new ArrayList<>();
        Function<String, Path> paths = name -> {
            inputs.add(Path.of(name));
            return Path.of(name);
        };
        DataFiles files = new DataFiles(registry.all(TableFormat.class), paths, Map.of());
        Importer.Result result = importer.read(new Request(given, files, err()));
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        result.tables().forEach((role, table) -> {
            names.put(role, role + ".csv");
            tables.put(role + ".csv", table);
        });
        Path folder = given.matchedOptionValue("--out", Path.of("imported"));
        String model = new StarterModel(names, result.tables(), result.habitat(), result.survey()).text();
        StarterFiles.write(folder, model, tables, given.hasMatchedOption("--force"), inputs);
        tables.forEach(
                (name, table) -> out().println("Wrote " + folder.resolve(name) + " (" + table.rows() + " rows)"));
        out().println("Wrote " + folder.resolve(StarterFiles.MODEL) + ". Read it, then run 'scr check' on it.");
    }

    private record Request(ParseResult given, DataFiles files, PrintWriter notes) implements Importer.Request {
        @Override
        public List<String> values(String key) {
            OptionSpec option = given.matchedOption("--" + key);
            if (option == null) {
                return List.of();
            }
            return option.isMultiValue() ? option.originalStringValues() : List.of("true");
        }

        @Override
        public DataFile file(String name) {
            return files.file(name, Location.of("scr import"));
        }

        @Override
        public Table table(String name) {
            return files.table(name, Location.of("scr import"));
        }

        @Override
        public void note(String sentence) {
            notes.println("note: " + sentence);
        }
    }

    /** Takes the source and all that follows it, since its options are not known until the plugins are loaded. */
    static final class Rest implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec parameter, CommandSpec command) {
            List<String> words = parameter.getValue();
            while (!args.isEmpty()) {
                words.add(args.pop());
            }
        }
    }
}
