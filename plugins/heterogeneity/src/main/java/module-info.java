/** Random effects and mixtures in detection. */
module scr.plugin.heterogeneity {
    requires scr.api;

    provides scr.api.Plugin with
            scr.plugin.heterogeneity.HeterogeneityPlugin;
}
