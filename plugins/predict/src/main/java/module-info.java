/** Predictions from a fit: rates at chosen covariate values, contrasts, home ranges and abundance in regions. */
module scr.plugin.predict {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.predict.PredictPlugin;
}
