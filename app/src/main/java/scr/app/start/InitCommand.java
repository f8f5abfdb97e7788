package scr.app.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.app.Exit;
import scr.app.Subcommand;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;

/** {@code scr init}. */
@Command(name = "init", description = "Writes a commented starter model, model.toml, for the tables in a folder.")
public final class InitCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder; the current one by default.")
    private Path folder = Path.of(".");

    @Option(names = "--force", description = "Replace an existing model.toml.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        Location where = Location.of(folder.toString());
        if (!Files.isDirectory(folder)) {
            throw InputException.at(where, "There is no such folder.", "Name the folder that holds your tables.");
        }
        try (Registry registry = Registry.load(plugins().paths(folder), List.of());
                Stream<Path> listing = Files.list(folder)) {
            List<String> names = listing.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith(".") && !name.startsWith("~$"))
                    .sorted(Names.NATURAL)
                    .toList();
            DataFiles files = new DataFiles(registry.all(Extension.class), folder::resolve, Map.of());
            StarterModel starter =
                    new FolderInventory(names, files, note -> err().println("note: " + note)).starter(where);
            StarterFiles.write(folder, starter.text(), Map.of(), overwrite, List.of());
        }
        out().println("Wrote " + folder.resolve(StarterFiles.MODEL).normalize()
                + ". Read it, then run 'scr check' on it.");
        return Exit.DONE;
    }
}
