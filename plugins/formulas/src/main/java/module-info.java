/** Formulas in R's notation, and the covariates of the sessions and the habitat. */
module scr.plugin.formulas {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.formulas.FormulasPlugin;
}
