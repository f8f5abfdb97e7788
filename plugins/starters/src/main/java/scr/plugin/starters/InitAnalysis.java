package scr.plugin.starters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;

/** Writes a starter model for the tables in a folder. */
final class InitAnalysis implements Analysis {
    @Override
    public String name() {
        return "init";
    }

    @Override
    public String summary() {
        return "Works out what each table in a folder is, and writes a commented model.toml for them.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("folder", "The folder; the working one by default."),
                StarterModel.POPULATION,
                new Key("force", Key.Kind.FLAG, "Replace an existing model.toml."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Path folder = Path.of(call.options().text("folder", "."));
        Location where = Location.of(folder.toString());
        if (!Files.isDirectory(folder)) {
            throw InputException.at(where, "There is no such folder.", "Name the folder that holds your tables.");
        }
        List<String> names;
        try (Stream<Path> listing = Files.list(folder)) {
            names = listing.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith(".") && !name.startsWith("~$"))
                    .sorted(Names.NATURAL)
                    .toList();
        }
        DataFiles files = new DataFiles(call.workspace().extensions(Extension.class), folder::resolve, Map.of());
        StarterModel starter = new FolderInventory(names, files, call::note).starter(where);
        StarterFiles.write(
                folder,
                starter.text(StarterModel.population(call)),
                Map.of(),
                call.options().flag("force", false),
                List.of());
        call.say("Wrote " + folder.resolve(StarterFiles.MODEL).normalize() + ". Read it, then run 'scr check' on it.");
        return Findings.Status.DONE;
    }
}
