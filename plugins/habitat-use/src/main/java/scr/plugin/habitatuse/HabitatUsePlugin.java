package scr.plugin.habitatuse;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Habitat use as a detection function, and competition for the cells that animals share. */
public final class HabitatUsePlugin implements Plugin {
    static final String ZHAO_SHEN = "Zhao, Q. and Shen, Y. (2025). Explicit modeling of density dependence in spatial"
            + " capture-recapture models. Preprint.";

    @Override
    public List<Extension> extensions() {
        return List.of(new HabitatUseFunction(), new CompetitionTerm(), CompetitionTerm.SERVICE);
    }
}
