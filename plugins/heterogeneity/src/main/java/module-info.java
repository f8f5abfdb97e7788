/** Random effects and mixtures in detection. */
module scr.plugin.heterogeneity {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.heterogeneity.HeterogeneityPlugin;
}
