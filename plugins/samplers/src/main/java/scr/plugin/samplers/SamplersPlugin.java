package scr.plugin.samplers;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Samplers for parameters, centres and lives. */
public final class SamplersPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
