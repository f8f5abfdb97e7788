package scr.api.data;

import java.io.IOException;
import java.util.List;
import scr.api.Extension;

/**
 * Extension point: reads rasters from files with certain endings.
 *
 * @since 0.1.0
 */
public interface RasterFormat extends Extension {
    /** Returns the endings of the file names that this reads, in lower case, such as {@code .asc}. */
    List<String> suffixes();

    /**
     * Reads a file, within the {@link Limits}.
     *
     * @throws InputException if its content is wrong or ambiguous
     */
    Raster read(DataFile file) throws IOException;
}
