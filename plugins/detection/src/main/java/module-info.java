/** Detection functions and capture surveys. */
module scr.plugin.detection {
    requires scr.api;
    requires scr.support;
    requires commons.math3;
    requires static jdk.incubator.vector;
    requires static jdk.management;

    opens scr.plugin.detection to com.google.guice;

    provides scr.api.Plugin with
            scr.plugin.detection.DetectionPlugin;
}
