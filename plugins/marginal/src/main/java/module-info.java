/** The likelihood with the animals integrated out: a sampler on it, and maximum likelihood. */
module scr.plugin.marginal {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.marginal.MarginalPlugin;
}
