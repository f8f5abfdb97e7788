package scr.api.analysis;

import java.util.List;
import java.util.Map;
import scr.api.data.Table;

/**
 * What an {@link Analysis} found.
 *
 * @since 0.2.0
 */
public interface Findings {
    /** How an analysis ended. */
    enum Status {
        /** It did what was asked. */
        DONE,
        /** It finished, but fits did not converge or a test was not passed. The command's exit code is 3. */
        DOUBTFUL,
        /** Some of the work is missing, through no fault of the input. The command's exit code is 1. */
        INCOMPLETE
    }

    /** Returns how it ended. */
    Status status();

    /** Returns the results as tables, by name. */
    Map<String, Table> tables();

    /** Returns one table. An unknown name is an {@link IllegalArgumentException}. */
    Table table(String name);

    /** Returns the results in words, as the command prints them. */
    List<String> lines();

    /** Returns the reasons to doubt the results. */
    List<String> warnings();
}
