package scr.api.input;

import java.util.List;
import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Table;
import scr.api.model.Sessions;

/**
 * The extension point that finds a study's sessions and their times.
 *
 * @since 0.2.0
 */
public interface SessionReader extends Extension {
    /**
     * Returns the sessions, which are immutable.
     *
     * @param population the model's {@code [population]} table, whose key {@code sessions} may list them
     * @param tables every table of the surveys
     */
    Sessions read(Document population, DataFiles files, List<Table> tables);
}
