package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import scr.api.analysis.SimulatedData;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Table;
import scr.api.model.Life;
import scr.api.result.ModelState;
import scr.api.result.Quantity;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.io.InputCopies;

/** Writes one simulated data set with its design and its true values, as a folder that can be fitted. */
final class SimulationFolder {
    private static final String TRUTH = "truth.csv";
    private static final String LIVES = "truth-lives.csv";

    private final ModelSource source;
    private final ModelState truth;
    private final long seed;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    /** The files of the design, by their new paths. */
    private final Map<String, Path> copies = new LinkedHashMap<>();

    private final Document model;

    /** Prepares to write the data that were drawn from a model with a seed. */
    SimulationFolder(ModelSource source, SimulatedData data, long seed) {
        this.source = source;
        this.seed = seed;
        truth = data.truth();
        tables.putAll(data.tables());
        model = (Document) relocate(data.forFitting(source.document()));
    }

    /** Returns a value of the model file in which each path of the design is that of its copy. */
    private Object relocate(Object value) {
        if (value instanceof Document table) {
            Document changed = table;
            for (String key : table.keys()) {
                changed = changed.with(relocate(Objects.requireNonNull(table.get(key))), key);
            }
            return changed;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(this::relocate).toList();
        }
        if (!(value instanceof String name) || tables.containsKey(name)) {
            return value;
        }
        String written = DataFiles.pathOf(name);
        Path original = source.files().get(written);
        return original == null ? value : copy(written, original) + name.substring(written.length());
    }

    private String copy(String written, Path original) {
        String place = InputCopies.placeOf(
                written, 1 + List.copyOf(source.files().keySet()).indexOf(written));
        if (tables.containsKey(place) || place.equals(TRUTH) || place.equals(LIVES)) {
            place = "design/" + place;
        }
        copies.put(place, original);
        for (String ending : InputCopies.sidecars(original)) {
            copies.put(
                    InputCopies.withEnding(place, ending),
                    Path.of(InputCopies.withEnding(original.toString(), ending)));
        }
        return place;
    }

    /**
     * Writes the folder, and returns its model file.
     *
     * @param replace whether files that are there may be overwritten, other than the model's own inputs
     */
    Path write(Path folder, boolean replace) throws IOException {
        List<String> names = new ArrayList<>(List.of(InputCopies.MODEL, TRUTH, LIVES));
        names.addAll(tables.keySet());
        names.addAll(copies.keySet());
        for (String name : names) {
            checkFree(folder.resolve(name), replace);
        }
        try {
            Files.createDirectories(folder);
        } catch (FileSystemException e) {
            if (!Files.isDirectory(folder)) {
                throw InputException.at(
                        Location.of(folder.toString()),
                        "This folder cannot be written (" + e.getMessage() + ").",
                        "Use a folder that you can write.");
            }
        }
        for (Map.Entry<String, Path> copy : copies.entrySet()) {
            AtomicFiles.write(folder.resolve(copy.getKey()), out -> Files.copy(copy.getValue(), out));
        }
        for (Map.Entry<String, Table> table : tables.entrySet()) {
            CsvWriter.write(folder.resolve(table.getKey()), table.getValue());
        }
        CsvWriter.write(folder.resolve(TRUTH), List.of("parameter", "value"), this::writeTruth);
        CsvWriter.write(folder.resolve(LIVES), List.of("individual", "session", "x", "y", "seen"), this::writeLives);
        String text = "# Simulated from the values under [truth], with seed " + seed + ".\n\n"
                + model.toToml().stripLeading();
        AtomicFiles.write(folder.resolve(InputCopies.MODEL), text);
        return folder.resolve(InputCopies.MODEL);
    }

    private void checkFree(Path target, boolean replace) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Location where = Location.of(target.toString());
        List<Path> read = new ArrayList<>(copies.values());
        source.file().ifPresent(read::add);
        for (Path input : read) {
            if (Files.exists(target) && Files.isSameFile(input, target)) {
                throw InputException.at(
                        where,
                        "The simulation reads this file, and would overwrite it.",
                        "Choose another folder with --out.");
            }
        }
        if (!replace) {
            throw InputException.at(
                    where, "This file exists.", "Choose another folder with --out, or overwrite with --force.");
        }
    }

    private void writeTruth(CsvWriter csv) throws IOException {
        for (Quantity quantity : truth.quantities()) {
            csv.text(quantity.name()).number(quantity.value().getAsDouble()).endRow();
        }
    }

    private void writeLives(CsvWriter csv) throws IOException {

        for (int slot = 0; slot < truth.lives().size(); slot++) {
            Life life = truth.lives().get(slot);
            for (int t = 0; t < truth.sessions().count(); t++) {
                if (life.isAlive(t)) {
                    csv.text(life.animal().id())
                            .text(truth.sessions().label(t))
                            .number(life.x(t))
                            .number(life.y(t));
                    csv.exact(life.animal().isSeen() ? 1 : 0).endRow();
                }
            }
        }
    }
}
