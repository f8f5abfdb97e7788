package scr.api.input;

import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.model.Settings;

/**
 * The extension point that reads {@code [habitat]}. Its {@link #keys} are that table's.
 *
 * @since 0.2.0
 */
public interface HabitatBuilder extends Extension {
    /** Reads the table and the files that it names, once for all the chains of a run. */
    Landscape read(Settings habitat, DataFiles files);
}
