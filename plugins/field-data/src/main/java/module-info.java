/** Finds a study's sessions, and summarises its captures. */
module scr.plugin.fielddata {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.fielddata.FieldDataPlugin;
}
