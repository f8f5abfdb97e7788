/** Mortality as competing hazards, and dead recoveries. */
module scr.plugin.hazards {
    requires scr.api;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.hazards.HazardsPlugin;
}
