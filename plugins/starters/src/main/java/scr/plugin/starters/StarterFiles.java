package scr.plugin.starters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;

/** Writes a starter model and its tables into a folder, without replacing anything unasked. */
final class StarterFiles {
    static final String MODEL = "model.toml";

    private StarterFiles() {}

    /**
     * Writes the files.
     *
     * @param tables by file name
     * @param inputs files that were read, which are never replaced
     */
    static void write(
            Path folder, String model, Map<String, Table> tables, boolean overwrite, Collection<Path> inputs) {
        try {
            Problems problems = new Problems();
            for (String name :
                    Stream.concat(tables.keySet().stream(), Stream.of(MODEL)).toList()) {
                Path target = folder.resolve(name);
                Location where = Location.of(target.toString());
                if (Files.exists(target) && isAmong(target, inputs)) {
                    problems.add(where, "This is one of the files to import.", "Choose another folder with --out.");
                } else if (Files.exists(target) && !overwrite) {
                    problems.add(where, "This file exists.", "Move it, or replace it with --force.");
                }
            }
            problems.throwIfAny();
            for (Map.Entry<String, Table> table : tables.entrySet()) {
                CsvWriter.write(folder.resolve(table.getKey()), table.getValue());
            }
            AtomicFiles.write(folder.resolve(MODEL), model);
        } catch (IOException e) {
            throw InputException.at(
                    Location.of(folder.toString()),
                    "This folder cannot be written (" + e.getMessage() + ").",
                    "Choose a folder in which you may write.");
        }
    }

    private static boolean isAmong(Path file, Collection<Path> others) throws IOException {
        for (Path other : others) {
            if (Files.exists(other) && Files.isSameFile(file, other)) {
                return true;
            }
        }
        return false;
    }
}
