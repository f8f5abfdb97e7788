package scr.core.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.model.Life;
import scr.api.model.Simulation;
import scr.core.compose.Composer;
import scr.core.compose.Composition;
import scr.core.engine.ForwardSimulator;
import scr.core.engine.Model;
import scr.core.engine.Quantity;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;
import scr.core.spec.Document;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;

/** One data set drawn from a model's {@code [truth]}, and the folder that holds it with all that a fit needs. */
public final class SimulatedData {
    private static final String TRUTH = "truth.csv";
    private static final String LIVES = "truth-lives.csv";

    private final ModelSource source;
    private final Composition composition;
    private final Simulation simulation;
    private final long seed;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    /** The files of the design, by their new paths. */
    private final Map<String, Path> copies = new LinkedHashMap<>();

    private final Document model;

    private SimulatedData(ModelSource source, Registry registry, SamplingSettings settings) {
        this.source = source;
        seed = settings.over(SamplingSettings.of(source.document().table("sampling")))
                .resolved()
                .get(SamplingSetting.SEED);
        composition = Composer.simulating(source.document(), registry, source.dataFiles(registry))
                .compose();
        composition.requireTruth();
        ForwardSimulator simulator = new ForwardSimulator(composition.model(), new SplittableRandom(seed));
        simulator.drawFromPrior(); // Only latent effects are left to draw.
        simulation = simulator.simulate();
        simulator
                .tables(simulation)
                .forEach((key, table) -> tables.put(composition.simulatedFile(key), composition.asWritten(table)));
        model = (Document) relocate(composition.forFitting());
    }

    /** Draws a data set, with the seed of the settings, or else of {@code [sampling]}, or else a random one. */
    public static SimulatedData draw(ModelSource source, Registry registry, SamplingSettings settings)
            throws IOException {
        return PluginFailure.guard(registry, () -> new SimulatedData(source, registry, settings));
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the model that the data were drawn from, in its true state. */
    public Composition composition() {
        return composition;
    }

    /** Returns how many individuals are on record. */
    public int seen() {
        return simulation.seen().size();
    }

    /** Returns the simulated tables by file name. */
    public Map<String, Table> tables() {
        return Collections.unmodifiableMap(tables);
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
        String place =
                Inputs.placeOf(written, 1 + List.copyOf(source.files().keySet()).indexOf(written));
        if (tables.containsKey(place) || place.equals(TRUTH) || place.equals(LIVES)) {
            place = "design/" + place;
        }
        copies.put(place, original);
        for (String ending : Inputs.sidecars(original)) {
            copies.put(Inputs.withEnding(place, ending), Path.of(Inputs.withEnding(original.toString(), ending)));
        }
        return place;
    }

    /**
     * Writes the folder, and returns its model file.
     *
     * @param replace whether files that are there may be overwritten, other than the model's own inputs
     */
    public Path write(Path folder, boolean replace) throws IOException {
        List<String> names = new ArrayList<>(List.of(Inputs.MODEL, TRUTH, LIVES));
        names.addAll(tables.keySet());
        names.addAll(copies.keySet());
        for (String name : names) {
            checkFree(folder.resolve(name), replace);
        }
        RunFolder.createDirectories(folder);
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
        AtomicFiles.write(folder.resolve(Inputs.MODEL), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return folder.resolve(Inputs.MODEL);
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
        for (Quantity quantity : composition.model().quantities()) {
            csv.text(quantity.name()).number(quantity.value().getAsDouble()).endRow();
        }
    }

    private void writeLives(CsvWriter csv) throws IOException {
        Model truth = composition.model();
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
