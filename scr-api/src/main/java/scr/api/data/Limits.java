package scr.api.data;

import java.util.Locale;

/**
 * The largest inputs that are accepted: well above real studies, and checked before memory is spent on them.
 *
 * @since 0.1.0
 */
public enum Limits {
    /** Bytes in a data file, or unpacked from one. */
    FILE_BYTES(200_000_000, "bytes", "Keep only the rows, columns or area that the study needs."),
    /** Rows of a table. */
    ROWS(2_000_000, "rows", "Keep only the rows that the study needs, or use longer occasions."),
    /** Columns of a table. */
    COLUMNS(5_000, "columns", "Keep only the columns that the model needs."),
    /** Rows times columns of a table. */
    VALUES(20_000_000, "values", "Keep only the columns that the model needs."),
    /** Cells of a raster, over all its bands, or of the rectangle around a habitat grid. */
    GRID_CELLS(16_000_000, "grid cells", "Crop the grid to the study area, or use larger cells."),
    /** Corners of all the polygons in a file. */
    VERTICES(2_000_000, "polygon corners", "Simplify the polygons, or crop them to the study area.");

    private final long most;
    private final String things;
    private final String remedy;

    Limits(long most, String things, String remedy) {
        this.most = most;
        this.things = things;
        this.remedy = remedy;
    }

    /** Returns the largest amount that is accepted. */
    public long most() {
        return most;
    }

    /** Throws an {@link InputException} if an amount, or the amount read so far, is past this limit. */
    public void check(double amount, Location location) {
        if (amount > most) {
            String message = String.format(
                    Locale.ROOT, "There are at least %,.0f %s, and the limit is %,d.", amount, things, most);
            throw InputException.at(location, message, remedy);
        }
    }

    /**
     * Throws an {@link InputException} if some input cannot fit in the memory that Java may take.
     *
     * @param count how many things there are
     * @param leastBytes what each takes at the least, so that nothing that might fit is refused
     * @param things what they are, such as {@code captures}
     * @since 0.2.0
     */
    public static void checkMemory(double count, int leastBytes, String things, Location location) {
        double needed = count * leastBytes / (1 << 20);
        long allowed = Runtime.getRuntime().maxMemory() >> 20;
        if (needed > allowed) {
            throw InputException.at(
                    location,
                    String.format(
                            Locale.ROOT,
                            "These %,.0f %s need at least %,.0f MB of memory, and Java may take %,d MB.",
                            count,
                            things,
                            needed,
                            allowed),
                    String.format(
                            Locale.ROOT,
                            "Allow more, as with SCR_JAVA_OPTS=-Xmx%.0fm, or use fewer %s.",
                            3 * needed,
                            things));
        }
    }
}
