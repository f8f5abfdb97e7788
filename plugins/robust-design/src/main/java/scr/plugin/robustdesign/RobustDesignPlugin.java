package scr.plugin.robustdesign;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Robust-design models. */
public final class RobustDesignPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
