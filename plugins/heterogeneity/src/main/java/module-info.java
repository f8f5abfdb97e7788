/** Random effects and mixtures in detection. */
module scr.plugin.heterogeneity {
    requires scr.api;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.dsparse;

    provides scr.api.Plugin with
            scr.plugin.heterogeneity.HeterogeneityPlugin;
}
