/** The HTML report of a run. */
module scr.plugin.report {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.report.ReportPlugin;
}
