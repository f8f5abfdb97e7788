package scr.plugin.integrated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class RecruitsTest {
    private static final String MODEL = """
            population = { type = "open", sessions = "sessions.csv", augment = 6 }
            survey.s = { type = "presence", detectors = "detectors.csv", records = "records.csv" }
            """;
    private static final String WIDE = "habitat.bounds = [-20, -20, 20, 20]\n";
    private static final String GRID = "habitat.grid = 'habitat.csv'\n";

    /** Two animals alive throughout, one recruit in the third session and three that never enter. */
    private static Scene scene(String keys) {
        Scene scene = Scene.of(MODEL + keys, Designs.smallWith("records.csv", "detector,session,detected\nd1,1,0"));
        scene.live(0, 0, 3, 0, 2, 1).live(1, 0, 3, 0, 2, 4).live(2, 2, 3, 0, 2, 2);
        IntStream.range(3, 6).forEach(slot -> scene.live(slot, Life.NEVER, -1, 0, 2, 2));
        return scene;
    }

    @Test
    void entryIsGammaTimesIntervalTimesParentsOverThoseWaiting() {
        Scene scene = scene(WIDE + "recruitment.type = 'per-capita'").set("gamma", 0.4);
        assertThat(scene.logDensity(Role.ENTRY, 2, 2)).isCloseTo(Math.log(0.4 * 1.5 * 2 / 4), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 3, 3)).isCloseTo(Math.log(1 - 0.4 * 0.5 * 3 / 3), within(1e-12));
        assertThat(scene.set("gamma", 5).logDensity(Role.ENTRY, 2, 2)).isZero();
    }

    @Test
    void onlyParentsCount() {
        Scene scene = scene(GRID + "recruitment = { type = 'per-capita', parents = 'zone == north' }");
        assertThat(scene.set("gamma", 0.4).logDensity(Role.ENTRY, 2, 2))
                .isCloseTo(Math.log(0.4 * 1.5 * 1 / 4), within(1e-12));
    }

    @Test
    void aRecruitSettlesByTheMeanOfItsPossibleParentsKernels() {
        Scene scene = scene(WIDE + "recruitment.type = 'per-capita'\nmovement.type = 'natal'");
        double mean = (Math.exp(-1 / 8.0) + Math.exp(-4 / 8.0)) / 2 / (2 * Math.PI * 4);
        assertThat(scene.set("tau", 2).logDensity(Role.PLACE, 2, 2)).isCloseTo(Math.log(mean), within(1e-9));
        assertThat(scene.set("tau", 0.001).logDensity(Role.PLACE, 2, 2)).isFinite();
    }

    @Test
    void withNoParentAliveWaitingIsCertain() {
        Scene scene = scene(WIDE + "movement.type = 'natal'").set("gamma", 0.3);
        scene.live(0, 0, 0, 0, 2, 1).live(1, 0, 0, 0, 2, 4).live(2, Life.NEVER, -1, 0);
        assertThat(scene.logDensity(Role.ENTRY, 3, 1) + scene.logDensity(Role.OTHER, 3, 0))
                .isCloseTo(Math.log(0.7), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 3, 2) + scene.logDensity(Role.OTHER, 3, 1))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void whatHasNoMeaningIsRefused() {
        assertThatThrownBy(() -> scene(GRID + "recruitment = { type = 'per-capita', parents = 'zone == nroth' }"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'north'");
        assertThatThrownBy(() -> scene(GRID + "recruitment = { type = 'per-capita', parents = 'zone' }"))
                .hasMessageContaining("does not compare");
        assertThatThrownBy(() -> scene(GRID + "movement.type = 'natal'\nrecruitment.gamma = '~ gradient'"))
                .hasMessageContaining("no centre until it enters");
    }
}
