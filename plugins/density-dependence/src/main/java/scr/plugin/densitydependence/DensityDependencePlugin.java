package scr.plugin.densitydependence;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Terms through which an animal's rates depend on how many others there are. */
public final class DensityDependencePlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new LocalDensity.Kind(), new PopulationSize.Kind(), SharedCrowds.SERVICE);
    }
}
