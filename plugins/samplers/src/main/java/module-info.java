/** Samplers for parameters, centres and lives. */
module scr.plugin.samplers {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.samplers.SamplersPlugin;
}
