package scr.api.analysis;

import java.io.IOException;
import java.util.List;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.api.result.FittedModel;

/**
 * The extension point for work that a user asks for by name: a forecast from one fit, a comparison of several, or a
 * study that makes fits of its own. Its {@link #keys} are its options, and any other option is refused.
 *
 * @since 0.2.0
 */
public interface Analysis extends Extension {
    /**
     * Does the work. It prints nothing, and hands its results to the call.
     *
     * @throws InputException if the fits or the options do not suit it
     * @throws java.util.concurrent.CancellationException soon after the call is cancelled
     */
    Findings.Status run(Call call) throws IOException;

    /** One use of an analysis. Any thread may hand it results. */
    interface Call {
        /** Returns the fits that were given, of which there may be none. */
        List<FittedModel> fits();

        /** Returns the one fit that was given; any other number is an {@link InputException}. */
        FittedModel fit();

        /** Returns the options. Paths in them are relative to the working folder. */
        Settings options();

        /** Returns the means to read, simulate and fit other models. */
        Workspace workspace();

        /** Returns whether the user wants the work stopped. */
        boolean isCancelled();

        /** Tells the user how the work is going, or of a choice that was made. */
        void note(String sentence);

        /** Gives a reason to doubt the results. */
        void warn(String sentence);

        /** Adds a line to the results in words. */
        void say(String line);

        /** Adds a table to the results. */
        void put(String name, Table table);
    }
}
