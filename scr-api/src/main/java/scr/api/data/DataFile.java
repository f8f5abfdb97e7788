package scr.api.data;

import java.nio.file.Path;

/**
 * A file for a format to read.
 *
 * @param path where it is
 * @param label what messages call it
 * @param part what the user wrote after {@code #}, such as a workbook's sheet; empty if nothing
 * @since 0.1.0
 */
public record DataFile(Path path, String label, String part) {
    /** Returns a whole file, labelled with its path. */
    public static DataFile of(Path path) {
        return new DataFile(path, path.toString(), "");
    }

    /** Returns a line of this file; 0 is the whole file. */
    public Location at(int line) {
        return new Location(label, line);
    }
}
