package scr.plugin.samplers;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** The general samplers, which take whatever unknowns no other plugin has claimed. */
public final class SamplersPlugin implements Plugin {
    /** Called by the service loader. */
    public SamplersPlugin() {}

    @Override
    public List<Extension> extensions() {
        return List.of(new WholeLives(), new ParameterBlocks(), new PreEntryPathSampler());
    }
}
