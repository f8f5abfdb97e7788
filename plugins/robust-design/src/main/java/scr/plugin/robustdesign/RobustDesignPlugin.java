package scr.plugin.robustdesign;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Live trapping: multi-catch traps, first-capture populations, dispersal and trap response. */
public final class RobustDesignPlugin implements Plugin {
    static final String ERGON_GARDNER = "Ergon, T. and Gardner, B. (2014). Separating mortality and emigration: "
            + "modelling space use, dispersal and survival with robust-design spatial capture-recapture data. "
            + "Methods in Ecology and Evolution 5, 1327-1336.";

    @Override
    public List<Extension> extensions() {
        return List.of(
                new MultiCatch(),
                new FirstCapture(),
                new ExponentialDispersal(),
                TrapResponse.ANYWHERE,
                TrapResponse.HERE,
                TrapResponse.LAST_OCCASION,
                new LiveTrapSampler());
    }
}
