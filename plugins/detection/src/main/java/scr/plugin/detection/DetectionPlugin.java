package scr.plugin.detection;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Detection functions and capture surveys. */
public final class DetectionPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
