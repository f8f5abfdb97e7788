package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Life;
import scr.api.model.Movement;
import scr.api.model.Role;
import scr.api.model.Survival;
import scr.testkit.Designs;
import scr.testkit.Scene;

/** The densities and quantities of populations without M, against values worked out on paper. */
class PoissonPopulationTest {
    /** Two cells of 1 km2, with one animal on record in the second session. */
    private static final Map<String, Table> TABLES = Designs.smallWith(
            "habitat.csv",
            "x,y,cover\n0.5,0.5,0\n1.5,0.5,1",
            "detectors.csv",
            "detector,x,y\na,0.5,0.5\nb,1.5,0.5",
            "captures.csv",
            "individual,detector,session,sex\ni,a,2,F",
            "sessions.csv",
            "session,time,rain\n1,0,0\n2,2,1\n3,3,2");

    private static Scene scene(String more) {
        return Scene.of("""
habitat = { grid = "habitat.csv", units = "km", cell-size = 1 }
survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
population.sessions = "sessions.csv"
""" + more, TABLES);
    }

    @Test
    void aClosedSessionIsAPoissonProcess() {
        Scene scene = scene(
                        "population.type = 'closed-poisson'\npopulation.density = '~ cover + rain'\npopulation.area = '100km2'")
                .set("density", 300)
                .set("density.cover", Math.log(2))
                .set("density.rain", Math.log(5))
                .live(0, 1, 1, 0, 1.5, 0.5);
        assertThat(scene.quantity("N.expected[2]")).isCloseTo(3 * 5 * (1 + 2), within(1e-9));
        assertThat(scene.quantity("D.expected[3]")).isCloseTo(300 * 25 * 1.5, within(1e-7));
        double intensity = scene.logDensity(Role.ENTRY, 0, 1) + scene.logDensity(Role.PLACE, 0, 1);
        assertThat(intensity).isCloseTo(Math.log(3 * 5 * 2), within(1e-9));
        assertThat(scene.logDensity() - scene.logDensity(Role.RECORD, 0, 1))
                .isCloseTo(intensity - 9 * (1 + 5 + 25), within(1e-9));
    }

    @Test
    void classesAddUpToTheInterceptWhereCovariatesAreZero() {
        Scene scene = scene(
                        "population.type = 'closed-poisson'\npopulation.density = '~ cover:sex'\npopulation.traits.sex = 'categorical(F, M)'")
                .set("density", 10)
                .set("density.cover:sex[F]", 0)
                .set("density.cover:sex[M]", Math.log(3))
                .set("sex.proportion[M]", 0.5);
        // Half of the females and a quarter of the males are in the first cell.
        assertThat(scene.quantity("N.expected[1]")).isCloseTo(10 / 0.375, within(1e-9));
        assertThat(scene.surface("expected_density", 0)[0]).isCloseTo(10, within(1e-9));
    }

    @Test
    void expectedRecruitsFollowExpectedAbundance() {
        Scene scene = scene("population.type = 'open-poisson'\nrecruitment.settle = '~ cover'")
                .set("density", 5)
                .set("phi", 0.5)
                .set("gamma", 0.2)
                .set("settle.cover", Math.log(3))
                .live(0, 1, 2, 0, 1.5, 0.5);
        assertThat(scene.quantity("N.expected[2]")).isCloseTo(10 * (0.25 + 0.4), within(1e-9));
        assertThat(scene.quantity("N.expected[3]")).isCloseTo(6.5 * (0.5 + 0.2), within(1e-9));
        assertThat(scene.logDensity(Role.ENTRY, 0, 1)).isCloseTo(Math.log(4), within(1e-9));
        assertThat(scene.logDensity(Role.PLACE, 0, 1)).isCloseTo(Math.log(0.75), within(1e-9));
    }

    @Test
    void whereSurvivalReadsTheHistoryRecruitsFollowTheAnimalsThatThereAre() {
        Scene scene = scene("population.type = 'open-poisson'\nsurvival.phi = '~ seen_last_session()'")
                .set("gamma", 0.2)
                .live(0, 0, 1, 0, 0.5, 0.5);
        assertThat(scene.population().expectedEntries(scene.lives().probe(), 1)).isCloseTo(0.4, within(1e-9));
        assertThat(scene.logDensity(Role.OTHER, 0, 1)).isCloseTo(-0.2, within(1e-9));
        assertThat(scene.live(0, 1, 1, 0, 0.5, 0.5).logDensity(Role.ENTRY, 0, 1))
                .isNegative()
                .isInfinite();
    }

    @Test
    void aPopulationWithMReportsItsExpectationAndItsTrend() {
        Scene scene = scene("population.type = 'open'\npopulation.augment = 8")
                .set("psi", 0.25)
                .live(0, 0, 2, 0, 0.5, 0.5)
                .live(1, 2, 2, 0, 0.5, 0.5);
        assertThat(scene.quantity("D.expected[1]")).isCloseTo(1, within(1e-9));
        assertThat(scene.quantity("trend")).isCloseTo(Math.cbrt(2), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
closed         | population.density = '~ rain'    | closed-poisson
open-poisson   | population.density = '~ rain'    | first session alone
open-poisson   | recruitment.gamma = '~ cover'    | 'settle'
open-poisson   | recruitment.type = 'entry'       | has no M
open           | recruitment.type = 'expected'    | open-poisson
closed-poisson | population.augment = 50          | augment
closed-poisson | survival.phi = '~ 1'             | open-poisson
""")
    void whatHasNoMeaningIsRefusedWithTheWayOut(String type, String line, String phrase) {
        assertThatThrownBy(() -> scene("population.type = '" + type + "'\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    /** Over a unit of time a half survive in the first cell and 0.8 in the second. Each cell starts with 5 animals. */
    private static Scene survivalByCover(String movement) {
        return scene("population.type = 'open-poisson'\nsurvival.phi = '~ cover'\n" + movement)
                .set("density", 5)
                .set("phi", 0.5)
                .set("phi.cover", Math.log(4))
                .set("gamma", 0.1);
    }

    @Test
    void expectedAbundanceFollowsSurvivorsIntoTheBetterHabitat() {
        Scene scene = survivalByCover("");
        assertThat(scene.quantity("N.expected[2]")).isCloseTo(1.25 + 3.2 + 2, within(1e-9));
        assertThat(scene.quantity("N.expected[3]")).isCloseTo(2.25 * 0.5 + 4.2 * 0.8 + 0.645, within(1e-9));
        assertThat(scene.lives().factors(Role.OTHER)).isEmpty();
    }

    @Test
    void centresThatAreDrawnAnewLoseThatAdvantage() {
        assertThat(survivalByCover("movement.type = 'independent'").quantity("N.expected[3]"))
                .isCloseTo(6.45 * 0.65 + 0.645, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tau = '~ 1'", "tau = '~ 1 + offset(cover)'", "edge = 'open'"})
    void expectedAbundanceUnderStepsIsTheMeanOfSimulatedLives(String setting) {
        Scene scene = survivalByCover("movement = { type = 'gaussian', " + setting + " }")
                .set("tau", 0.3);
        Movement movement = scene.population().movement();
        Survival survival = scene.population().survival().orElseThrow();
        Life.Draft life = scene.lives().probe();
        life.setSpan(0, 2, 0);
        SplittableRandom random = new SplittableRandom(3);
        int lives = 200_000;
        double sum = 0;
        for (int k = 0; k < lives; k++) {
            movement.draw(life, 0, random);
            movement.draw(life, 1, random);
            sum += survival.probability(life, 0, Survival.SURVIVES) * survival.probability(life, 1, Survival.SURVIVES);
        }
        // The Monte Carlo error is 0.004. Centres that stayed would give 0.07 to 0.2 more.
        assertThat(scene.quantity("N.expected[3]")).isCloseTo(10 * sum / lives + 2 * 0.65 + 0.645, within(0.015));
    }

    @Test
    void expectedAbundanceAveragesOverAContinuousTrait() {
        Map<String, Table> tables = new HashMap<>(TABLES);
        tables.put("captures.csv", Designs.csv("captures.csv", "individual,detector,session,mass\ni,a,2,1"));
        Scene scene = Scene.of("""
            habitat = { grid = "habitat.csv", units = "km", cell-size = 1 }
            survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
            population = { type = "open-poisson", sessions = 2, traits.mass = "uniform(0, 2)" }
            survival.phi = "~ mass"
            """, tables)
                .set("density", 5)
                .set("phi", 0.5)
                .set("phi.mass", 1)
                .set("gamma", 0.1);
        // The logistic function integrates to log(1 + exp(x)).
        assertThat(scene.quantity("N.expected[2]"))
                .isCloseTo(10 * Math.log((1 + Math.exp(2)) / 2) / 2 + 1, within(1e-9));
    }
}
