package scr.plugin.integrated;

import java.util.List;
import scr.api.model.Detection;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Visit;

/** Where one animal may be encountered, and with what hazard per unit of effort. */
interface Encounters extends Input {
    /** Returns the number of sites in a session. A site gathers the visits that share one hazard. */
    int sites(int t);

    int site(Visit visit);

    /** Returns the hazards at the sites within reach. The next call overwrites them. */
    Detection.Exposure exposure(Life life, int t);

    /** Returns the encounters that a detection table gives. */
    static Encounters of(Detection detection) {
        return new Encounters() {
            @Override
            public int sites(int t) {
                return detection.sites(t);
            }

            @Override
            public int site(Visit visit) {
                return detection.site(visit);
            }

            @Override
            public Detection.Exposure exposure(Life life, int t) {
                return detection.exposure(life, t);
            }

            @Override
            public List<Input> inputs() {
                return List.of(detection);
            }
        };
    }
}
