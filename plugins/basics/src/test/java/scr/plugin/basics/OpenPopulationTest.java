package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class OpenPopulationTest {
    private static final String FIVE = "population.augment = 5\n";

    private static Scene scene(String toml) {
        return Scene.of("""
                habitat.grid = "habitat.csv"
                population.type = "open"
                population.sessions = "sessions.csv"
                survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
                """ + toml, Designs.smallWith("captures.csv", "individual,detector,session\na,d1,2"));
    }

    @Test
    void entryTakesTheRateOfTheEarlierSession() {
        Scene scene = scene("recruitment.gamma = \"~ 0 + session\"")
                .set("psi", 0.4)
                .set("gamma[1]", 0.1)
                .set("gamma[2]", 0.25)
                .live(1, 2, 3, 0, 2, 2);
        assertThat(scene.logDensity(Role.ENTRY, 1, 0)).isCloseTo(Math.log(0.6), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 1, 1)).isCloseTo(Math.log(0.9), within(1e-12));
        assertThat(scene.logDensity(Role.ENTRY, 1, 2)).isCloseTo(Math.log(0.25), within(1e-12));
    }

    @Test
    void entryNeedsAStatedAugmentUnlessItIsFreeBySession() {
        assertThatThrownBy(() -> scene("")).isInstanceOf(InputException.class).hasMessageContaining("~ 0 + session");
        assertThatThrownBy(() -> scene("recruitment.gamma = \"~ winter\"")).hasMessageContaining("augment");
        assertThat(scene("recruitment.gamma = \"~ session + gradient\"").lives().size())
                .isGreaterThan(100);
    }

    @Test
    void survivalIsRaisedToTheInterval() {
        Scene scene = scene(FIVE).set("phi", 0.64).live(0, 0, 2, 0, 2, 2);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0)).isCloseTo(Math.log(0.64), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 1)).isCloseTo(Math.log(0.512), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 2)).isCloseTo(Math.log(0.2), within(1e-12));
    }

    @Test
    void cloglogSurvivalKeepsDeathPossibleWhenItRoundsToOne() {
        Scene scene = scene(FIVE + "survival = { link = \"cloglog\", phi = \"~ gradient\" }")
                .set("phi", 1 - Math.exp(-1))
                .set("phi.gradient", 3)
                .live(1, 0, 0, 0, 5, 5);
        assertThat(scene.logDensity(Role.SURVIVAL, 1, 0)).isCloseTo(-Math.exp(4.5), within(1e-8));
        assertThat(scene.surface("survival", 0)[0]).isCloseTo(1 - Math.exp(-Math.exp(-4.5)), within(1e-12));
    }

    @Test
    void turnoverIsCountedFromTheLives() {
        Scene scene = scene(FIVE + "movement = { type = \"gaussian\", edge = \"open\" }")
                .live(0, 0, 1, 0, 2, 2)
                .live(1, 1, 3, 0, 2, 2, 9, 9)
                .live(2, 1, 1, 0, 2, 2);
        Map.of(
                        "N[1]",
                        1,
                        "N[2]",
                        3,
                        "N[3]",
                        1,
                        "recruits[1]",
                        2,
                        "deaths[1]",
                        0,
                        "deaths[2]",
                        2,
                        "growth[1]",
                        3,
                        "N.ever",
                        3)
                .forEach((name, value) ->
                        assertThat(scene.quantity(name)).as(name).isEqualTo((double) value));
        // One of the three has stepped out of the 13 cells of habitat.
        assertThat(scene.quantity("D[2]")).isCloseTo(2 / (13 * 2.25), within(1e-12));
    }

    @Test
    void staticCentresCannotMoveAndIndependentOnesForget() {
        assertThat(scene(FIVE).live(0, 0, 1, 0, 2, 2, 2, 2.1).logDensity(Role.PLACE, 0, 1))
                .isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(scene(FIVE + "movement.type = \"independent\"")
                        .live(0, 0, 1, 0, 2, 2, 5, 5)
                        .logDensity(Role.PLACE, 0, 1))
                .isCloseTo(-Math.log(13 * 2.25), within(1e-12));
    }

    @Test
    void aSampledSessionWithoutCapturesIsDoubted() {
        String captures = IntStream.range(0, 30)
                .mapToObj(k -> "\na" + k + ",d1," + (k % 3 == 2 ? 4 : 1 + k % 3))
                .collect(Collectors.joining("", "individual,detector,session", ""));
        String toml = """
                habitat.grid = "habitat.csv"
                population = { type = "open", sessions = "sessions.csv", augment = 50 }
                [survey.traps]
                type = "proximity"
                detectors = "detectors.csv"
                captures = "captures.csv"
                """;
        Map<String, Table> tables = Designs.smallWith("captures.csv", captures, "effort.csv", "session\n1\n2\n4");
        assertThat(Scene.of(toml, tables).warnings()).anyMatch(problem -> problem.contains("session 3"));
        assertThat(Scene.of(toml + "effort = \"effort.csv\"", tables).warnings())
                .noneMatch(problem -> problem.contains("session 3"));
    }

    @Test
    void aCaptureIsRememberedForOneSession() {
        Scene scene = scene(FIVE + "survival.phi = \"~ seen_last_session()\"")
                .set("phi", 0.5)
                .set("phi.seen_last_session", Math.log(9))
                .live(0, 0, 3, 0, 2, 2);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 1)).isCloseTo(1.5 * Math.log(0.5), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 2)).isCloseTo(0.5 * Math.log(0.9), within(1e-12));
    }
}
