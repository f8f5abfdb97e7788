/** Robust-design models. */
module scr.plugin.robustdesign {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.robustdesign.RobustDesignPlugin;
}
