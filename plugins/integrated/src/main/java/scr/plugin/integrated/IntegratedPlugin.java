package scr.plugin.integrated;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Surveys that join capture data in an integrated population model. */
public final class IntegratedPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
