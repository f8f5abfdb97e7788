package scr.plugin.habitatuse;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Detection shaped by habitat selection. */
public final class HabitatUsePlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
