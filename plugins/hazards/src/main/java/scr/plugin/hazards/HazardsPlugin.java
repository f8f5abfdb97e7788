package scr.plugin.hazards;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Competing causes of death, and recovered carcasses. */
public final class HazardsPlugin implements Plugin {
    static final String MILLERET = "Milleret, C., Dey, S., Dupont, P., Brøseth, H., Turek, D., de Valpine, P. and"
            + " Bischof, R. (2023). Estimating spatially variable and density-dependent survival using open-population"
            + " spatial capture-recapture models. Ecology 104, e3934.";

    @Override
    public List<Extension> extensions() {
        return List.of(new CompetingHazards.Kind(), new DeadRecovery.Kind(), new CausesSection());
    }
}
