package scr.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.data.Table;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;
import scr.core.spec.Document;

/** A model file and the means to find its inputs. It remembers which files were asked for. */
public final class ModelSource {
    private final Document document;
    private final @Nullable Path file;
    private final Function<String, Path> paths;
    private final Map<String, Table> tables;
    private final Map<String, Path> asked = new ConcurrentSkipListMap<>();

    ModelSource(Document document, @Nullable Path file, Function<String, Path> paths, Map<String, Table> tables) {
        this.document = document;
        this.file = file;
        this.paths = paths;
        this.tables = new TreeMap<>(tables);
    }

    /** Reads a model file, whose paths are relative to it. */
    public static ModelSource ofFile(Path file) {
        return new ModelSource(Document.read(file), file, file::resolveSibling, Map.of());
    }

    /**
     * Takes a model that is in memory.
     *
     * @param base the folder that its paths are relative to
     * @param tables tables that stand in for the files of these names
     */
    public static ModelSource of(Document document, Path base, Map<String, Table> tables) {
        return new ModelSource(document, null, base::resolve, tables);
    }

    /** Returns the model file's content. */
    public Document document() {
        return document;
    }

    /** Returns a reader of the model's inputs. */
    public DataFiles dataFiles(Registry registry) {
        return new DataFiles(registry.all(Extension.class), this::resolve, tables);
    }

    Path resolve(String written) {
        return asked.computeIfAbsent(written, paths);
    }

    String label() {
        return document.location().file();
    }

    Map<String, Table> tables() {
        return tables;
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the files that were asked for and exist, by their paths as written. */
    Map<String, Path> files() {
        Map<String, Path> files = new TreeMap<>(asked);
        files.values().removeIf(path -> !Files.isRegularFile(path));
        return files;
    }
}
