package scr.api.data;

import java.io.IOException;
import java.util.List;
import scr.api.Extension;

/**
 * Extension point: reads tables from files with certain endings.
 *
 * @since 0.1.0
 */
public interface TableFormat extends Extension {
    /** Returns the endings of the file names that this reads, in lower case, such as {@code .csv}. */
    List<String> suffixes();

    /**
     * Reads a file, within the {@link Limits}.
     *
     * @throws InputException if its content is wrong or ambiguous
     */
    Table read(DataFile file) throws IOException;
}
