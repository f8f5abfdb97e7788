package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.model.Review;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class ClosedPopulationTest {
    private static final String SURVEY =
            "survey.traps = { type = \"proximity\", detectors = \"detectors.csv\", captures = \"captures.csv\" }\n";
    private static final String SQUARE = "habitat.bounds = [0, 0, 6, 6]\n";

    private static Scene scene(String toml) {
        return Scene.of(SURVEY + toml, Designs.smallWith("captures.csv", "individual,detector\na,d1\na,d2\nb,d7"));
    }

    @Test
    void presenceIsBernoulliInPsi() {
        Scene scene = scene(SQUARE + "population.augment = 5").set("psi", 0.3).live(0, 0, 0, 0, 2, 2);
        assertThat(scene.logDensity(Role.ENTRY, 0, 0)).isCloseTo(Math.log(0.3), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 4, 0)).isCloseTo(Math.log(0.7), within(1e-12));
        assertThat(scene.lives().size()).isEqualTo(5);
    }

    @Test
    void centresFollowTheDensityFormula() {
        Scene scene = scene("habitat.grid = \"habitat.csv\"\npopulation.density = \"~ zone\"")
                .set("density.zone[south]", Math.log(3))
                .live(0, 0, 0, 0, 2, 2)
                .live(1, 0, 0, 0, 2, 4);
        // Seven southern cells of weight 3 and six northern ones of weight 1, each of area 2.25.
        assertThat(scene.logDensity(Role.PLACE, 0, 0)).isCloseTo(Math.log(3 / 27.0 / 2.25), within(1e-10));
        assertThat(scene.logDensity(Role.PLACE, 1, 0)).isCloseTo(Math.log(1 / 27.0 / 2.25), within(1e-10));
        assertThat(scene.surface("expected_density", 0)[0]).isCloseTo(2 * 3 / 27.0 / 2.25, within(1e-10));
        assertThat(Arrays.stream(scene.surface("density", 0)).sum() * 2.25).isCloseTo(2, within(1e-10));
    }

    @Test
    void densityIsPerStatedArea() {
        assertThat(densityOfOne("habitat.units = \"km\"")).isCloseTo(1 / 36.0, within(1e-12));
        assertThat(densityOfOne("habitat.units = \"m\"")).isCloseTo(1e6 / 36, within(1e-6));
        assertThat(densityOfOne("habitat.units = \"m\"\npopulation.area = \"ha\""))
                .isCloseTo(1e4 / 36, within(1e-8));
        assertThat(densityOfOne("")).isCloseTo(1 / 36.0, within(1e-12));
        assertThatThrownBy(() -> densityOfOne("population.area = \"ha\"")).hasMessageContaining("metres or kilometres");
    }

    private static double densityOfOne(String toml) {
        return scene(SQUARE + toml).live(0, 0, 0, 0, 2, 2).quantity("D");
    }

    @Test
    void sessionsAreSeparatePopulations() {
        Scene scene = Scene.of(
                SURVEY + SQUARE + "population.augment = [4, 6]",
                Designs.smallWith("captures.csv", "individual,detector,session\na,d1,2020\na,d2,2021"));
        scene.set("psi[2021]", 0.2).live(1, 1, 1, 0, 2, 2);
        assertThat(scene.lives().seen()).isEqualTo(2);
        assertThat(scene.lives().size()).isEqualTo(10);
        assertThat(scene.quantity("N[2020]")).isZero();
        assertThat(scene.quantity("N[2021]")).isOne();
        assertThat(scene.logDensity(Role.ENTRY, 1, 1)).isCloseTo(Math.log(0.2), within(1e-12));
    }

    @Test
    void truthCanGiveAnExactAbundance() {
        Scene scene = Scene.simulated(
                SURVEY + SQUARE + "population.sessions = 2\ntruth = { N = [17, 40], p0 = 0.3, sigma = 1 }",
                Designs.small(),
                1);
        assertThat(scene.quantity("N[1]")).isEqualTo(17);
        assertThat(scene.quantity("N[2]")).isEqualTo(40);
    }

    @Test
    void automaticAugmentGrowsWhereAStatedOneWarns() {
        Scene automatic = scene(SQUARE);
        int size = automatic.lives().size();
        assertThat(review(automatic, size / 2, true)).isEmpty();
        assertThat(review(automatic, size, true)).containsExactly("population.augment = " + 3.0 * size);
        assertThat(review(automatic, size, false)).singleElement().asString().startsWith("M is too small");
        Scene stated = scene(SQUARE + "population.augment = 1000");
        assertThat(review(stated, 980, true)).isEmpty();
        assertThat(review(stated, 1000, true)).singleElement().asString().contains("M = 1000");
    }

    /** Returns what the parts do about draws of N that are spread evenly over 20 values. */
    private static List<String> review(Scene scene, int most, boolean canRestart) {
        List<String> actions = new ArrayList<>();
        scene.review(new Review() {
            @Override
            public double[] draws(String quantity) {
                return IntStream.range(0, 20).mapToDouble(k -> most - k).toArray();
            }

            @Override
            public void warn(String problem, String consequence, String remedy) {
                if (problem.startsWith("M ")) {
                    actions.add(problem);
                }
            }

            @Override
            public boolean revise(String name, double value) {
                return canRestart && actions.add(name + " = " + value);
            }
        });
        return actions;
    }

    @Test
    void refusesWhatCannotBeMeant() {
        assertRefused("population.augment = 1", "model.toml:3", "2 individuals were seen");
        assertRefused("population.augment = 10.5", "model.toml:3", "whole number");
        assertRefused("population.augment = [10, 20]", "model.toml:3", "Give one number");
        assertRefused("survival.phi = \"~ 1\"", "model.toml:3", "type = \"open\"");
        assertRefused("detection.p0 = \"~ seen_last_session()\"", "model.toml:3", "closed population");
        assertRefused("population.type = \"open\"", "model.toml:3", "at least two sessions");
    }

    private static void assertRefused(String toml, String... words) {
        assertThatThrownBy(() -> scene(SQUARE + toml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
