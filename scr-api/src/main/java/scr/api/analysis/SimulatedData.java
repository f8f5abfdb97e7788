package scr.api.analysis;

import java.util.List;
import java.util.Map;
import scr.api.data.Document;
import scr.api.data.ModelSource;
import scr.api.data.Table;
import scr.api.result.ModelState;

/**
 * One simulated data set.
 *
 * @since 0.2.0
 */
public interface SimulatedData {
    /** Returns the model in the state that gave rise to the data. */
    ModelState truth();

    /**
     * Returns the simulated tables, in the coordinates of the user's own, by the names that {@link #forFitting} gives
     * them.
     */
    Map<String, Table> tables();

    /**
     * Returns a model file of the same design, changed to fit these data: it names the simulated tables, and states the
     * sessions and the habitat's automatic settings, which other data might otherwise change.
     */
    Document forFitting(Document model);

    /** Returns the model that the data were drawn from, changed likewise and with the tables in memory. */
    ModelSource forFitting();

    /** Returns the doubts about the design and the model. */
    List<String> warnings();
}
