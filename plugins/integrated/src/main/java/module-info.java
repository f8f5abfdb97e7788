/** Surveys that join capture data in an integrated population model. */
module scr.plugin.integrated {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.integrated.IntegratedPlugin;
}
