package scr.plugin.formulas;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Formulas in R's notation, and the covariates of the sessions and the habitat. */
public final class FormulasPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new WilkinsonRogersFormulas.Compiler());
    }
}
