/** Penalised splines in any formula. */
module scr.plugin.splines {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.splines.SplinesPlugin;
}
