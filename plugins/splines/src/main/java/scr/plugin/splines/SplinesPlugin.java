package scr.plugin.splines;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Penalised splines in any formula. */
public final class SplinesPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new SplineTerm(), new SmoothnessSampler());
    }
}
