package scr.api.input;

import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.Document;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.model.Settings;

/**
 * The extension point that turns tables as people keep them into those that surveys read. Its {@link #keys} are
 * accepted by every survey, and it reads the table {@code [columns]}.
 *
 * @since 0.2.0
 */
public interface TablePreparer extends Extension {
    /**
     * Starts on one model's tables.
     *
     * @param simulating whether the records are about to be drawn, so that any at hand mean nothing
     */
    Preparation begin(Document model, boolean simulating);

    /** The work on one model's tables. Threads share it. */
    interface Preparation {
        /** Returns any table of the model, just read, with its columns named as the user asks. */
        Table rename(String name, Table table);

        /**
         * Returns a survey's tables by key, as it is to read them. There may be more than the model file names.
         *
         * @param keys those of the survey's type
         */
        Map<String, Table> prepare(Settings survey, List<Key> keys, Map<String, Table> tables);

        /** Returns lines that say what each column of the tables read so far was taken for. */
        List<String> describe();

        /** Returns the doubts about those tables. Each message includes the consequence. */
        List<Problem> warnings();
    }
}
