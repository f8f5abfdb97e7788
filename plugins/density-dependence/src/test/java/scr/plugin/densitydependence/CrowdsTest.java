package scr.plugin.densitydependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class CrowdsTest {
    /** Two animals share a cell in the first session, a third is alive elsewhere, and a fourth enters beside the two. */
    private static Scene scene(String term) {
        return scene("grid = \"habitat.csv\"", term);
    }

    private static Scene scene(String habitat, String term) {
        String toml = """
                habitat = { %2$s }
                population = { type = "open", sessions = 3, augment = 6 }
                survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                survival.phi = "~ %1$s"
                recruitment.gamma = "~ %1$s"
                """.formatted(term, habitat);
        return Scene.of(toml, Designs.smallWith("captures.csv", "individual,detector,session\na,d1,1"))
                .set("phi", 0.5)
                .set("gamma", 0.5)
                .live(0, 0, 2, 0, 2, 2)
                .live(1, 0, 0, 0, 2.9, 1.6)
                .live(2, 0, 2, 0, 5, 5)
                .live(3, 1, 2, 0, 2, 2.5);
    }

    @Test
    void localDensityCountsTheLivingInTheCell() {
        // With a slope of 1 and no centring, the odds are d + 1.
        Scene scene = scene("local_density()").set("phi.local_density", 1).set("gamma.local_density", 1);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0)).isCloseTo(Math.log(3 / 4.0), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 1, 0)).isCloseTo(Math.log(1 / 4.0), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 2, 0)).isCloseTo(Math.log(2 / 3.0), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 3, 1)).isCloseTo(Math.log(3 / 4.0), within(1e-12));
        // The map is for one more animal in each cell.
        assertThat(scene.surface("survival", 0)[scene.lives().get(0).cell(0)]).isCloseTo(4 / 5.0, within(1e-12));
    }

    @Test
    void localDensityIsCentred() {
        Scene scene = scene("local_density(centre = 1.5)").set("phi.local_density", 1);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0)).isCloseTo(Math.log(3 / (3 + Math.exp(1.5))), within(1e-12));
    }

    @Test
    void localDensityWarnsOfCellsThatNobodyChose() {
        assertThat(scene("bounds = [0, 0, 6, 6]", "local_density()").warnings())
                .anyMatch(problem -> problem.contains("size of the cells"));
        assertThat(scene("bounds = [0, 0, 6, 6], cell-size = 2", "local_density()")
                        .warnings())
                .noneMatch(problem -> problem.contains("size of the cells"));
    }

    @Test
    void abundanceIsTheSessionsPopulationSize() {
        Scene scene = scene("abundance(centre = 1, scale = 2)")
                .set("phi.abundance", Math.log(4))
                .set("gamma.abundance", Math.log(9));
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0)).isCloseTo(Math.log(0.8), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 3, 1)).isCloseTo(Math.log(0.9), within(1e-12));
        assertThatThrownBy(() -> scene("abundance(scale = 0)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("positive");
    }
}
