/** Survival and recruitment that depend on local density. */
module scr.plugin.densitydependence {
    requires scr.api;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.densitydependence.DensityDependencePlugin;
}
