package scr.api.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;

/**
 * A model file and the means to find its inputs. It remembers which files were asked for, and threads may share it.
 *
 * @since 0.2.0
 */
public final class ModelSource {
    private final Document document;
    private final @Nullable Path file;
    private final Function<String, Path> paths;
    private final Map<String, Table> tables;
    private final int rules;
    private final Map<String, Path> asked = new ConcurrentSkipListMap<>();

    /**
     * Creates it.
     *
     * @param file where the model was read, unless it is in memory
     * @param paths finds a file from its path as the model has it
     * @param tables tables that stand in for the files of these names
     */
    public ModelSource(
            Document document, @Nullable Path file, Function<String, Path> paths, Map<String, Table> tables) {
        this(document, file, paths, tables, DataFiles.RULES);
    }

    private ModelSource(
            Document document,
            @Nullable Path file,
            Function<String, Path> paths,
            Map<String, Table> tables,
            int rules) {
        this.rules = rules;
        this.document = document;
        this.file = file;
        this.paths = paths;
        this.tables = Collections.unmodifiableMap(new TreeMap<>(tables));
    }

    /** Returns a model that is in memory, with paths relative to {@code base}. */
    public static ModelSource of(Document document, Path base, Map<String, Table> tables) {
        return new ModelSource(document, null, base::resolve, tables);
    }

    /** Returns another model that finds its files as this one does, and has some further tables. */
    public ModelSource with(Document other, Map<String, Table> more) {
        Map<String, Table> all = new HashMap<>(tables);
        all.putAll(more);
        return new ModelSource(other, null, paths, all, rules);
    }

    /** Returns this model, with its files to be interpreted by a version of the {@link DataFiles#RULES}. */
    public ModelSource underRules(int version) {
        return new ModelSource(document, file, paths, tables, version);
    }

    /** Returns the model file's content. */
    public Document document() {
        return document;
    }

    /** Returns where the model was read, unless it is in memory. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the tables that stand in for files, by name. */
    public Map<String, Table> tables() {
        return tables;
    }

    /** Returns a new reader of the model's inputs, which uses the formats among these extensions. */
    public DataFiles dataFiles(List<? extends Extension> extensions) {
        return new DataFiles(
                extensions, written -> asked.computeIfAbsent(written, paths), tables, rules, (name, table) -> table);
    }

    /** Returns the files that were asked for so far and exist, in the order of their paths as written. */
    public Map<String, Path> files() {
        Map<String, Path> files = new TreeMap<>(asked);
        files.values().removeIf(path -> !Files.isRegularFile(path));
        return files;
    }
}
