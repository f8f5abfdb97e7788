package scr.plugin.formats;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Readers of tables, rasters, polygons and other tools' files. */
public final class FormatsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
