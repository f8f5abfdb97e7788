/** The HTML report of a run. */
module scr.plugin.report {
    requires scr.api;
    requires com.fasterxml.jackson.databind;
    requires com.samskivert.jmustache;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.report.ReportPlugin;
}
