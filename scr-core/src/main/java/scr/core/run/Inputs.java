package scr.core.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.core.spec.TomlReader;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.io.InputCopies;
import scr.support.io.Sha256;
import scr.support.io.WrittenCsv;

/** The copies of a model and its data that let a run's folder stand alone, and the hashes that show them unchanged. */
final class Inputs {

    private static final String FROM_MEMORY = RunFolder.INPUTS + "/memory/";

    private Inputs() {}

    /**
     * One input.
     *
     * @param name its path as the model file has it
     * @param original where it was read; empty if it came from memory
     * @param copy where its copy is, from the run's folder
     * @param sha256 the hash of its bytes
     */
    record Entry(String name, String original, String copy, String sha256) {}

    /** Lists the model, first, and its inputs. Those from memory are written now, and {@link #copy} does the rest. */
    static List<Entry> list(ModelSource source, Path folder) throws IOException {
        List<Entry> entries = new ArrayList<>();
        String modelCopy = RunFolder.INPUTS + "/" + InputCopies.MODEL;
        String label = source.document().location().file();
        if (source.file().isPresent()) {
            entries.add(entry(label, source.file().get(), modelCopy));
        } else {
            AtomicFiles.write(folder.resolve(modelCopy), source.document().toToml());
            entries.add(new Entry(label, "", modelCopy, Sha256.of(folder.resolve(modelCopy))));
        }
        for (Map.Entry<String, Path> file : source.files().entrySet()) {
            String copy = RunFolder.INPUTS + "/" + InputCopies.placeOf(file.getKey(), entries.size());
            entries.add(entry(file.getKey(), file.getValue(), copy));
            for (String ending : InputCopies.sidecars(file.getValue())) {
                entries.add(entry(
                        InputCopies.withEnding(file.getKey(), ending),
                        Path.of(InputCopies.withEnding(file.getValue().toString(), ending)),
                        InputCopies.withEnding(copy, ending)));
            }
        }
        for (Map.Entry<String, Table> table : source.tables().entrySet()) {
            String copy = FROM_MEMORY + entries.size() + ".csv";
            CsvWriter.write(folder.resolve(copy), table.getValue());
            entries.add(new Entry(table.getKey(), "", copy, Sha256.of(folder.resolve(copy))));
        }
        return entries;
    }

    private static Entry entry(String name, Path original, String copy) throws IOException {
        return new Entry(name, original.toAbsolutePath().toString(), copy, Sha256.of(original));
    }

    /** Makes whichever copies are missing. */
    static void copy(List<Entry> entries, Path folder) throws IOException {
        for (Entry entry : entries) {
            Path original = Path.of(entry.original());
            Path copy = copyOf(entry, folder);
            if (!Files.exists(copy) && matches(original, entry)) {
                AtomicFiles.write(copy, out -> Files.copy(original, out));
            }
        }
    }

    /** Refuses if an original is still there but has changed, since the user would think the change was fitted. */
    static void checkOriginals(List<Entry> entries, Path folder) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Entry entry : entries) {
            Path original = Path.of(entry.original());
            if (Files.isRegularFile(original) && !matches(original, entry)) {
                problems.add(new Problem(
                        Location.of(entry.original()),
                        (entry.equals(entries.get(0)) ? "The model" : "This data file")
                                + " has changed since the run began, so the run cannot be continued.",
                        "Start a new fit, or put back the old version from " + copyOf(entry, folder) + "."));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Returns the model and data from a folder's copies, after checking that they are as they were. */
    static ModelSource open(List<Entry> entries, Path folder) throws IOException {
        Map<String, Path> copies = new HashMap<>();
        Map<String, Table> tables = new HashMap<>();
        for (Entry entry : entries) {
            Path copy = copyOf(entry, folder);
            if (!matches(copy, entry)) {
                throw InputException.at(
                        Location.of(copy.toString()),
                        "The run's copy of '" + entry.name() + "' is missing or has changed since the run began.",
                        "Put back the file that was fitted, or start a new fit.");
            }
            if (entry.original().isEmpty() && entry.copy().startsWith(FROM_MEMORY)) {
                // Its name need have no ending, and the program that gave it need have no table format.
                tables.put(entry.name(), WrittenCsv.read(copy, entry.name()));
            } else {
                copies.put(entry.name(), copy);
            }
        }
        Path model = copyOf(entries.get(0), folder);
        return new ModelSource(
                TomlReader.read(model),
                model,
                name -> copies.containsKey(name) ? copies.get(name) : model.resolveSibling(name),
                tables);
    }

    private static Path copyOf(Entry entry, Path folder) {
        if (!Path.of(entry.copy()).normalize().startsWith(RunFolder.INPUTS)) {
            throw Manifest.damaged(folder, "the copy '" + entry.copy() + "' lies outside " + RunFolder.INPUTS);
        }
        return folder.resolve(entry.copy());
    }

    private static boolean matches(Path file, Entry entry) throws IOException {
        return Files.isRegularFile(file) && Sha256.of(file).equals(entry.sha256());
    }
}
