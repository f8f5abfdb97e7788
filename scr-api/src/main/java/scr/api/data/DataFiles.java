package scr.api.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import scr.api.Extension;

/**
 * Reads the files that a model names through the format extensions, within the {@link Limits}.
 *
 * <p>A name is a path, perhaps followed by {@code #} and a part of the file, such as a sheet. Each method takes the
 * name as the user wrote it, and the place where it was written.
 *
 * @since 0.2.0
 */
public final class DataFiles {
    /**
     * The version of the rules by which this release interprets files. Release 0.1.0 had version 1. A stored run is
     * read by the rules under which it was fitted, since its states mean nothing under any others.
     */
    public static final int RULES = 2;

    private final List<Extension> extensions;
    private final Function<String, Path> paths;
    private final Map<String, Table> inMemory;
    private final Map<String, Table> tables = new HashMap<>();
    private final int rules;
    private final BiFunction<String, Table, Table> adapter;

    /**
     * Starts with nothing read.
     *
     * @param extensions every extension, of which the formats and projections are used
     * @param paths finds a file from its path as written, without any part; every file that is read passes through it
     * @param inMemory tables that stand in for the files of these names
     */
    public DataFiles(List<? extends Extension> extensions, Function<String, Path> paths, Map<String, Table> inMemory) {
        this(extensions, paths, inMemory, RULES, (name, table) -> table);
    }

    DataFiles(
            List<? extends Extension> extensions,
            Function<String, Path> paths,
            Map<String, Table> inMemory,
            int rules,
            BiFunction<String, Table, Table> adapter) {
        this.extensions = extensions.stream()
                .map(each -> rules != RULES && each instanceof RuleBound bound ? bound.under(rules) : each)
                .toList();
        this.paths = paths;
        this.inMemory = Map.copyOf(inMemory);
        this.rules = rules;
        this.adapter = adapter;
    }

    /** Returns a reader of the same files that passes each table, with its name, through a function. */
    public DataFiles through(BiFunction<String, Table, Table> function) {
        return new DataFiles(extensions, paths, inMemory, rules, function);
    }

    /** Returns the version of the {@link #RULES} by which these files are to be interpreted. */
    public int rules() {
        return rules;
    }

    /** Returns a table, which is read only once. */
    public synchronized Table table(String name, Location where) {
        return tables.computeIfAbsent(
                name,
                n -> adapter.apply(
                        n,
                        inMemory.containsKey(n)
                                ? inMemory.get(n)
                                : read(
                                        n,
                                        where,
                                        "table",
                                        TableFormat.class,
                                        TableFormat::suffixes,
                                        TableFormat::read)));
    }

    /** Returns a raster. */
    public Raster raster(String name, Location where) {
        return read(name, where, "raster", RasterFormat.class, RasterFormat::suffixes, RasterFormat::read);
    }

    /** Returns the polygons of a file, in the file's own coordinates. */
    public List<Region> regions(String name, Location where) {
        return read(name, where, "polygon", RegionFormat.class, RegionFormat::suffixes, RegionFormat::read);
    }

    /** Returns whether a name is that of a table. */
    public boolean isTable(String name) {
        return inMemory.containsKey(name)
                || format(name, TableFormat.class, TableFormat::suffixes).isPresent();
    }

    /** Returns whether a name is that of a raster. */
    public boolean isRaster(String name) {
        return format(name, RasterFormat.class, RasterFormat::suffixes).isPresent();
    }

    /** Returns whether a name is that of a file of polygons. */
    public boolean isRegions(String name) {
        return format(name, RegionFormat.class, RegionFormat::suffixes).isPresent();
    }

    /** Returns the file that a name stands for, which must exist and be within the limit of size. */
    public DataFile file(String name, Location where) {
        try {
            Path path = paths.apply(pathOf(name));
            if (!Files.isRegularFile(path)) {
                throw InputException.at(where, "There is no file '" + pathOf(name) + "'.", lookAround(path));
            }
            Limits.FILE_BYTES.check((double) Files.size(path), Location.of(name));
            return new DataFile(path, name, partOf(name));
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw unreadable(name, where, e);
        }
    }

    /** Returns a name without its part. A {@code #} before the file's ending belongs to the path. */
    public static String pathOf(String name) {
        int mark = name.lastIndexOf('#');
        boolean part = mark > 0 && name.substring(0, mark).matches("(?s).*\\.[A-Za-z]{2,8}");
        return part ? name.substring(0, mark) : name;
    }

    /** Returns what follows the {@code #} of a name, or nothing. */
    public static String partOf(String name) {
        return name.substring(Math.min(name.length(), pathOf(name).length() + 1))
                .strip();
    }

    /** Returns the formats or projections that it was given. */
    public <E> List<E> extensions(Class<E> point) {
        return extensions.stream().filter(point::isInstance).map(point::cast).toList();
    }

    private <F, T> T read(
            String name,
            Location where,
            String kind,
            Class<F> point,
            Function<F, List<String>> suffixes,
            Reader<F, T> reader) {
        DataFile file = file(name, where);
        F format = format(name, point, suffixes).orElseThrow(() -> {
            List<String> known = new ArrayList<>();
            extensions(point).forEach(each -> known.addAll(suffixes.apply(each)));
            return InputException.at(
                    where,
                    "'" + name + "' does not have the ending of a " + kind + " file.",
                    known.isEmpty()
                            ? "Install a plugin that reads such files."
                            : "Save it as one of: " + String.join(", ", known) + ".");
        });
        try {
            return reader.read(format, file);
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(name, where, e);
        }
    }

    private <F> Optional<F> format(String name, Class<F> point, Function<F, List<String>> suffixes) {
        String path = pathOf(name).toLowerCase(Locale.ROOT);
        return extensions(point).stream()
                .filter(format -> suffixes.apply(format).stream().anyMatch(path::endsWith))
                .findFirst();
    }

    private static String lookAround(Path missing) throws IOException {
        Path folder = missing.toAbsolutePath().getParent();
        String remedy = "It was looked for at " + missing.toAbsolutePath().normalize() + ".";
        if (folder == null || !Files.isDirectory(folder)) {
            return remedy;
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            return Names.nearest(String.valueOf(missing.getFileName()), names)
                    .map(near -> "Did you mean '" + near + "'?")
                    .orElse(remedy);
        }
    }

    private static InputException unreadable(String name, Location where, Exception cause) {
        return InputException.at(
                where,
                "The file '" + name + "' cannot be read (" + cause.getMessage() + ").",
                "Check its name and permissions, and close any program that has it open.");
    }

    @FunctionalInterface
    private interface Reader<F, T> {
        T read(F format, DataFile file) throws IOException;
    }
}
