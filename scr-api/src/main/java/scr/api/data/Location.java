package scr.api.data;

/**
 * A place in a user's input.
 *
 * @param file the file as the user named it
 * @param line the line, from 1; 0 means the whole file
 * @since 0.1.0
 */
public record Location(String file, int line) {
    /** Returns the location of a whole file. */
    public static Location of(String file) {
        return new Location(file, 0);
    }

    /** Returns {@code file:line}, or the file alone. */
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
