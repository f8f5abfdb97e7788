package scr.api.model;

import java.util.List;
import java.util.function.IntFunction;
import scr.api.data.Table;

/**
 * A survey's design: which detectors were sampled when. Its covariates are the detector's and the effort row's.
 *
 * @since 0.1.0
 */
public interface Visits extends CovariateSource {
    /** Returns every visit, by session, then occasion, then detector, whatever the order of the user's rows. */
    List<Visit> all();

    /** Returns the visits of session {@code t}. */
    List<Visit> in(int t);

    /** Returns the occasions' labels, in order, over all sessions. */
    List<String> occasions();

    /** Returns a function from a row of records to its visit. A row that has none is an error when it is asked for. */
    IntFunction<Visit> of(Table records);

    /** Returns the visit's row in the table that lists the visits, or -1 if there is no such table. */
    int row(Visit visit);

    /** Returns the visit's row in the table of detectors. */
    int detectorRow(Visit visit);
}
