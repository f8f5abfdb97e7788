/** Simulated data, simulation studies and simulation-based calibration, here or on a cluster. */
module scr.plugin.studies {
    requires scr.api;
    requires scr.support;
    requires com.fasterxml.jackson.databind;

    opens scr.plugin.studies to com.fasterxml.jackson.databind;

    provides scr.api.Plugin with
            scr.plugin.studies.StudiesPlugin;
}
