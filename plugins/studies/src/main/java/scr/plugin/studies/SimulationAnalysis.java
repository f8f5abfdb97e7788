package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.SimulatedData;
import scr.api.data.ModelSource;
import scr.api.model.Lives;
import scr.api.model.Settings;
import scr.support.text.Numbers;

/** Draws one data set from a model's {@code [truth]}, into a folder that can be fitted. */
final class SimulationAnalysis implements Analysis {
    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public String summary() {
        return "Draws data from a model's [truth] table, into a folder that can be fitted.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("file", "The model file. Its captures and other records need not exist."),
                Key.file("out", "The folder to write."),
                Key.number("seed", "The same seed gives the same data; that under [sampling], or else a random one."),
                new Key("force", Key.Kind.FLAG, "Overwrite files that are already in that folder."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        Settings options = call.options();
        Path file = Path.of(options.text("file"));
        Path folder = Path.of(options.text("out"));
        ModelSource source = new ModelSource(call.workspace().read(file), file, file::resolveSibling, Map.of());
        long seed = options.whole("seed", call.workspace().seed(source.document()));
        SimulatedData data = call.workspace().simulator(source).draw(new SplittableRandom(seed));
        // Whatever a fit would refuse is refused before anything is written.
        if (data.tables().values().stream().anyMatch(table -> table.rows() > 0)) {
            call.workspace().compose(data.forFitting());
        }
        Path written = new SimulationFolder(source, data, seed).write(folder, options.flag("force", false));

        data.warnings().forEach(call::warn);
        Lives lives = data.truth().lives();
        long seen = IntStream.range(0, lives.size())
                .filter(slot -> lives.get(slot).animal().isSeen())
                .count();
        call.say("Simulated with seed " + seed + "; individuals on record: " + seen + ".");
        data.tables().forEach((name, table) -> {
            call.put(name, table);
            call.say("  " + name + ": " + Numbers.count(table.rows(), "row"));
            if (table.rows() == 0) {
                call.warn(
                        name + " is empty, so it tells a fit little or nothing. Raise abundance, detection or effort.");
            }
        });
        call.say("The true values are in " + folder.resolve("truth.csv") + ". To fit: scr fit " + written);
        return Findings.Status.DONE;
    }
}
