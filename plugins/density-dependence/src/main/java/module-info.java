/** Survival and recruitment that depend on local density. */
module scr.plugin.densitydependence {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    opens scr.plugin.densitydependence to com.google.guice;

    provides scr.api.Plugin with
            scr.plugin.densitydependence.DensityDependencePlugin;
}
