/** The usual families of priors. */
module scr.plugin.priors {
    requires scr.api;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.priors.PriorsPlugin;
}
