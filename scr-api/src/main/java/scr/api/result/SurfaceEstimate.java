package scr.api.result;

import java.util.List;
import scr.api.model.Visit;

/**
 * The posterior of one session's map, whose places are the habitat's cells or some detectors. Its figures are NaN in
 * cells that are habitat only in other sessions.
 *
 * @since 0.1.0
 */
public interface SurfaceEstimate {
    /** Returns a short name, such as {@code density}, which the maps of other sessions share. */
    String name();

    /** Returns what the values are, with their unit. */
    String meaning();

    /** Returns the session's index. */
    int session();

    /** Returns one visit for each place, or nothing if the places are the habitat's cells. */
    List<Visit> detectors();

    /** Returns the number of places. */
    int places();

    /** Returns the posterior mean at a place. */
    double mean(int place);

    /** Returns the posterior standard deviation at a place. */
    double sd(int place);

    /** Returns the 2.5% quantile at a place. */
    double lower(int place);

    /** Returns the 97.5% quantile at a place. */
    double upper(int place);
}
