package scr.plugin.densitydependence;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Survival and recruitment that depend on local density. */
public final class DensityDependencePlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of();
    }
}
