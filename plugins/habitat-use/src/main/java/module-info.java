/** Detection shaped by habitat selection. */
module scr.plugin.habitatuse {
    requires scr.api;
    requires commons.math3;

    provides scr.api.Plugin with
            scr.plugin.habitatuse.HabitatUsePlugin;
}
