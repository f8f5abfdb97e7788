package myplugin;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** What this plugin offers. META-INF/services/scr.api.Plugin names this class. */
public final class Extensions implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new Sech());
    }
}
