package scr.plugin.basics;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Closed populations, fixed and moving centres, and constant demography. */
public final class BasicsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
