package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import scr.api.data.Importer;
import scr.api.data.Location;
import scr.core.Scr;

/** {@code scr import}: each {@link Importer} is a source, whose options are its keys. */
@Command(
        name = "import",
        description =
                "Turns the files of secr, oSCR, SPACECAP, camtrapR or Camtrap DP into tidy tables and a starter model.",
        footer = "%n'scr import' lists the sources, and 'scr import SOURCE --help' the options of one.")
final class ImportCommand extends Subcommand {
    @Parameters(
            paramLabel = "SOURCE",
            parameterConsumer = KeyOptions.Rest.class,
            description = "The source, then its options.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        try (Scr scr = Scr.create(plugins().paths(null))) {
            if (words.isEmpty()) {
                out().println("Usage: scr import SOURCE [OPTIONS] --out DIR\nSources:");
                KeyOptions.list(scr.workspace().extensions(Importer.class), out());
                return Exit.DONE;
            }
            Importer importer = scr.workspace()
                    .extension(Importer.class, words.get(0).toLowerCase(Locale.ROOT), Location.of("scr import"));
            KeyOptions options = new KeyOptions("scr import", importer);
            options.add(OptionSpec.builder("--out")
                    .type(Path.class)
                    .paramLabel("DIR")
                    .description("The folder to write; 'imported' by default."));
            options.add(OptionSpec.builder("--population")
                    .type(String.class)
                    .paramLabel("TYPE")
                    .description("The starter model's population, such as closed-poisson (default: closed)."));
            options.add(OptionSpec.builder("--columns")
                    .type(String[].class)
                    .paramLabel("NAME=HEADER")
                    .description("The header of a column that goes by another name here, as in individual=Tag."));
            options.add(OptionSpec.builder("--force").description("Replace files of an earlier import."));
            ParseResult given = options.parse(words, out());
            if (given.isUsageHelpRequested()) {
                return Exit.DONE;
            }
            return run(scr.analysis("import")
                    .with("source", importer.name())
                    .with("options", options.texts(given))
                    .with("out", given.matchedOptionValue("--out", Path.of("imported")))
                    .with("population", given.matchedOptionValue("--population", "closed"))
                    .with("columns", List.of(given.matchedOptionValue("--columns", new String[0])))
                    .with("force", given.hasMatchedOption("--force"))
                    .onNote(note -> err().println("note: " + note)));
        }
    }
}
