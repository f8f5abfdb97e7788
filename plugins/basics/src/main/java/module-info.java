/** Closed populations, fixed and moving centres, and constant demography. */
module scr.plugin.basics {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    opens scr.plugin.basics to com.google.guice;

    provides scr.api.Plugin with
            scr.plugin.basics.BasicsPlugin;
}
