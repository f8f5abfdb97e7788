package scr.api.result;

import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.input.Landscape;
import scr.api.model.Curve;
import scr.api.model.Factor;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Parameter;
import scr.api.model.Population;
import scr.api.model.Predictor;
import scr.api.model.Sessions;
import scr.api.model.Surface;
import scr.api.model.Trait;

/**
 * A composed model in one state: a value for each parameter, and a life in each slot. What it returns is live, and
 * changes with that state. One thread at a time may use it.
 *
 * @since 0.2.0
 */
public interface ModelState {
    /** Returns the habitat. */
    Habitat habitat();

    /** Returns the conversions between the model's coordinates and the user's. */
    Landscape landscape();

    /** Returns the sessions. */
    Sessions sessions();

    /** Returns the population. */
    Population population();

    /** Returns the lives. */
    Lives lives();

    /** Returns the traits, by index. */
    List<Trait> traits();

    /** Returns every parameter, fixed and latent ones included. */
    List<Parameter> parameters();

    /** Returns every factor of the joint density. */
    List<Factor> factors();

    /** Returns the surveys by name. */
    Map<String, Observation> surveys();

    /** Returns the reported scalars. */
    List<Quantity> quantities();

    /** Returns the reported maps. */
    List<Surface> surfaces();

    /** Returns the predictor of every formula. */
    List<Predictor> predictors();

    /** Returns the curves that the parts report, laid out for the current state. */
    List<Curve> curves();

    /** Returns the extensions that the model uses, in the order of their first use. */
    List<Extension> extensions();
}
