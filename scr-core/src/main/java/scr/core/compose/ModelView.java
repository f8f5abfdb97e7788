package scr.core.compose;

import java.util.Collections;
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
import scr.api.result.ModelState;
import scr.api.result.Quantity;
import scr.core.engine.Model;

/** The public view of a composed model. */
public class ModelView implements ModelState {
    private final Composition composition;
    private final Model model;

    /** Creates the view. */
    public ModelView(Composition composition) {
        this.composition = composition;
        model = composition.model();
    }

    @Override
    public Habitat habitat() {
        return model.habitat();
    }

    @Override
    public Landscape landscape() {
        return composition.landscape();
    }

    @Override
    public Sessions sessions() {
        return model.sessions();
    }

    @Override
    public Population population() {
        return model.population();
    }

    @Override
    public Lives lives() {
        return model.lives();
    }

    @Override
    public List<Trait> traits() {
        return model.traits();
    }

    @Override
    public List<Parameter> parameters() {
        return Collections.unmodifiableList(model.variables());
    }

    @Override
    public List<Factor> factors() {
        return model.factors();
    }

    @Override
    public Map<String, Observation> surveys() {
        return model.surveys();
    }

    @Override
    public List<Quantity> quantities() {
        return model.quantities();
    }

    @Override
    public List<Surface> surfaces() {
        return model.surfaces();
    }

    @Override
    public List<Curve> curves() {
        return composition.curves();
    }

    @Override
    public List<Extension> extensions() {
        return composition.extensions();
    }

    @Override
    public List<Predictor> predictors() {
        return composition.predictors();
    }
}
