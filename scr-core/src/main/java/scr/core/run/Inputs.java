package scr.core.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.core.spec.Document;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.io.Sha256;

/** The copies of a model and its data that let a run's folder stand alone, and the hashes that show them unchanged. */
final class Inputs {
    static final String MODEL = "model.toml";

    /** Files that belong with a shapefile or a raster of the same stem. */
    private static final List<String> SIDECARS = List.of("prj", "dbf", "shx", "cpg", "tfw");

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
        String modelCopy = RunFolder.INPUTS + "/" + MODEL;
        if (source.file().isPresent()) {
            entries.add(entry(source.label(), source.file().get(), modelCopy));
        } else {
            AtomicFiles.write(
                    folder.resolve(modelCopy),
                    out -> out.write(source.document().toToml().getBytes(StandardCharsets.UTF_8)));
            entries.add(new Entry(source.label(), "", modelCopy, Sha256.of(folder.resolve(modelCopy))));
        }
        for (Map.Entry<String, Path> file : source.files().entrySet()) {
            String copy = RunFolder.INPUTS + "/" + placeOf(file.getKey(), entries.size());
            entries.add(entry(file.getKey(), file.getValue(), copy));
            for (String ending : sidecars(file.getValue())) {
                entries.add(entry(
                        withEnding(file.getKey(), ending),
                        Path.of(withEnding(file.getValue().toString(), ending)),
                        withEnding(copy, ending)));
            }
        }
        for (Map.Entry<String, Table> table : source.tables().entrySet()) {
            String copy = RunFolder.INPUTS + "/memory/" + entries.size() + ".csv";
            CsvWriter.write(folder.resolve(copy), table.getValue());
            entries.add(new Entry(table.getKey(), "", copy, Sha256.of(folder.resolve(copy))));
        }
        return entries;
    }

    /** Returns where a file's copy goes: at the same relative path, unless that leads out of the folder. */
    static String placeOf(String written, int number) {
        Path path = Path.of(written).normalize();
        boolean inside = path.getRoot() == null
                && !path.startsWith("..")
                && !path.toString().equalsIgnoreCase(MODEL);
        return inside ? path.toString().replace('\\', '/') : "elsewhere/" + number + "/" + path.getFileName();
    }

    /** Returns the endings of the files that go with one. */
    static List<String> sidecars(Path file) {
        List<String> endings = new ArrayList<>();
        for (String ending : SIDECARS) {
            Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                    .filter(each -> Files.isRegularFile(Path.of(withEnding(file.toString(), each))))
                    .findFirst()
                    .ifPresent(endings::add);
        }
        return endings;
    }

    static String withEnding(String path, String ending) {
        return path.substring(0, path.lastIndexOf('.') + 1) + ending;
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
        for (Entry entry : entries) {
            Path copy = copyOf(entry, folder);
            if (!matches(copy, entry)) {
                throw InputException.at(
                        Location.of(copy.toString()),
                        "The run's copy of '" + entry.name() + "' is missing or has changed since the run began.",
                        "Put back the file that was fitted, or start a new fit.");
            }
            copies.put(entry.name(), copy);
        }
        Path model = copyOf(entries.get(0), folder);
        return new ModelSource(
                Document.read(model),
                model,
                name -> copies.containsKey(name) ? copies.get(name) : model.resolveSibling(name),
                Map.of());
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
