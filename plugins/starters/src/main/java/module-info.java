/** Writes first files: a starter model for some tables or an import, and the project of a new plugin. */
module scr.plugin.starters {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.starters.StartersPlugin;
}
