/** What follows from every fit: maps, curves, checks of fit, abundance by region and the seen animals' draws. */
module scr.plugin.summaries {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.summaries.SummariesPlugin;
}
