package scr.plugin.compare;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Model comparison: information criteria of finished runs on the same data. */
public final class ComparePlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new CompareAnalysis(), new ConditionalWaic());
    }
}
