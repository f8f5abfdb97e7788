package scr.api.data;

import java.io.IOException;
import java.util.List;
import scr.api.Extension;

/**
 * Extension point: reads polygons from files with certain endings.
 *
 * @since 0.1.0
 */
public interface RegionFormat extends Extension {
    /** Returns the endings of the file names that this reads, in lower case, such as {@code .geojson}. */
    List<String> suffixes();

    /**
     * Reads a file, within the {@link Limits}.
     *
     * @throws InputException if its content is wrong or ambiguous
     */
    List<Region> read(DataFile file) throws IOException;
}
