/** Builds the habitat from bounds, grids, rasters, polygons and buffers. */
module scr.plugin.habitat {
    requires scr.api;
    requires scr.support;

    provides scr.api.Plugin with
            scr.plugin.habitat.HabitatPlugin;
}
