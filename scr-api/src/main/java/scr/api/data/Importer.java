package scr.api.data;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import scr.api.Extension;

/**
 * Extension point: turns another tool's files into tidy tables. Its name follows {@code scr import}, and its {@link
 * #keys} are the command's options.
 *
 * @since 0.1.0
 */
public interface Importer extends Extension {
    /**
     * Reads the files that a request names.
     *
     * @throws InputException if they are wrong or ambiguous
     */
    Result read(Request request) throws IOException;

    /** The user's options, and access to the files that they name. */
    interface Request {
        /** Returns an option's values, in the order given; none if it was left out. */
        List<String> values(String key);

        /** Returns the file of this name, which must exist and be within the limits. */
        DataFile file(String name);

        /** Returns the table in the file of this name, in any format. */
        Table table(String name);

        /** Tells the user of a choice that was made, or of records that were merged or left out. */
        void note(String sentence);

        /**
         * Returns a table that the importer has read by itself, with its columns named as the user asks. Those from
         * {@link #table} are so already.
         *
         * @since 0.2.0
         */
        default Table renamed(Table table) {
            return table;
        }

        /**
         * Returns the type of population that the tables are for.
         *
         * @since 0.2.0
         */
        default String population() {
            return "closed";
        }
    }

    /**
     * What an import yields. Values of keys are strings or numbers.
     *
     * @param tables by role: {@code detectors} and {@code captures}, and any of {@code effort}, {@code sessions},
     *     {@code individuals} and {@code habitat}
     * @param habitat keys for the starter model's {@code [habitat]}, other than files
     * @param survey keys for its survey, other than files
     */
    record Result(Map<String, Table> tables, Map<String, Object> habitat, Map<String, Object> survey) {}
}
