/** Detection shaped by habitat selection. */
module scr.plugin.habitatuse {
    requires scr.api;
    requires commons.math3;

    opens scr.plugin.habitatuse to com.google.guice;

    provides scr.api.Plugin with
            scr.plugin.habitatuse.HabitatUsePlugin;
}
