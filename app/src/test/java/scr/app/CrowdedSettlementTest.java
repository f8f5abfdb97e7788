package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** Where recruits settle if their formula reads the other animals. */
class CrowdedSettlementTest {
    @Test
    void aRecruitAvoidsTheCellsThatWereFullInTheSessionBefore() {
        Scene scene = Scene.of(
                        """
                habitat = { grid = "habitat.csv", units = "km", cell-size = 1 }
                survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                population = { type = "open-poisson", sessions = 2 }
                recruitment.settle = "~ cover + local_density()"
                """,
                        Designs.smallWith(
                                "habitat.csv", "x,y,cover\n0.5,0.5,0\n1.5,0.5,1",
                                "detectors.csv", "detector,x,y\na,0.5,0.5\nb,1.5,0.5",
                                "captures.csv", "individual,detector,session\ni,a,1\nj,a,2"))
                .set("settle.cover", Math.log(3))
                .set("settle.local_density", -2)
                .live(0, 0, 0, 0, 0.5, 0.5)
                .live(1, 1, 1, 0, 0.5, 0.5);
        // The cells' weights are (1 + 1)^-2 and 3.
        assertThat(scene.logDensity(Role.PLACE, 1, 1)).isCloseTo(Math.log(0.25 / 3.25), within(1e-9));
    }
}
