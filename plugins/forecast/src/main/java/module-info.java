/** Projects a fitted open population into future sessions. */
module scr.plugin.forecast {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.forecast.ForecastPlugin;
}
