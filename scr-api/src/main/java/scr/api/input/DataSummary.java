package scr.api.input;

import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.data.Table;
import scr.api.model.Context;

/**
 * The extension point for what is said of a survey's tables. Each is asked once the survey has accepted them.
 *
 * @since 0.2.0
 */
public interface DataSummary extends Extension {
    /** Returns lines for {@code scr check} and the report; none if these tables are not of its kind. */
    List<String> describe(Context survey, Map<String, Table> tables);

    /** Raises its doubts about real records with {@link Context#warn}. */
    void review(Context survey, Map<String, Table> tables);
}
