package scr.plugin.habitat;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Builds the habitat from bounds, grids, rasters, polygons and buffers. */
public final class HabitatPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new LatticeBuilder());
    }
}
