/** Model comparison: information criteria of finished runs on the same data. */
module scr.plugin.compare {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.compare.ComparePlugin;
}
