package scr.plugin.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.model.Role;
import scr.testkit.Designs;
import scr.testkit.Scene;

class HazardsTest {
    private static final String MODEL = """
            habitat.grid = "habitat.csv"
            population = { type = "open", sessions = "sessions.csv", augment = 6 }
            movement.type = "gaussian"
            survival = { type = "hazards", causes = { hunting = "~ gradient", other = "~ 1" } }
            survey.traps = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv" }
            [survey.bag]
            type = "dead-recovery"
            records = "bag.csv"
            cause = "hunting"
            """;
    private static final int HUNTING = 0;
    private static final int OTHER = 1;

    private static Scene scene(String toml, String carcasses) {
        return Scene.of(
                toml,
                Designs.smallWith(
                        "captures.csv",
                        "individual,detector,session\na,d1,1\na,d2,2",
                        "bag.csv",
                        "individual,session,x,y\n" + carcasses));
    }

    @Test
    void causesCompeteOverTheInterval() {
        // In the cell around (0.75, 2.25) the gradient is -1, so the hazards are 0.2 / 2 and 0.3.
        Scene scene = scene(MODEL, "a,3,1,2")
                .set("hunting", 0.2)
                .set("hunting.gradient", Math.log(2))
                .set("other", 0.3)
                .live(0, 0, 1, HUNTING, 1, 2)
                .live(1, 1, 1, OTHER, 1, 2);
        double dies = 1 - Math.exp(-1.5 * 0.4);
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 0)).isCloseTo(-0.4, within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 0, 1)).isCloseTo(Math.log(dies / 4), within(1e-12));
        assertThat(scene.logDensity(Role.SURVIVAL, 1, 1)).isCloseTo(Math.log(dies * 3 / 4), within(1e-12));
        assertThat(scene.quantity("deaths.hunting[2]")).isOne();
        assertThat(scene.quantity("deaths[2]")).isEqualTo(2);
        int cell = scene.lives().get(0).cell(1);
        assertThat(scene.surface("mortality.hunting", 1)[cell]).isCloseTo(dies / 4, within(1e-12));
        assertThat(scene.surface("survival", 1)[cell]).isCloseTo(1 - dies, within(1e-12));
    }

    @Test
    void aCarcassLiesAroundTheCentreOfItsOwnSession() {
        // The last step ends on the western edge, so half of the normal lies outside the habitat.
        Scene scene = scene(MODEL, "a,3,0.1,2").set("sigma", 0.2).live(0, 0, 1, HUNTING, 2, 2, 2, 2, 0, 2);
        double plain = Math.exp(-0.01 / (2 * 0.04)) / (2 * Math.PI * 0.04);
        assertThat(scene.logDensity(Role.RECOVERY, 0, 2)).isCloseTo(Math.log(2 * plain), within(1e-8));
    }

    @Test
    void aDeathOfTheCauseCannotGoUnrecovered() {
        Scene scene = scene(MODEL, "a,3,,").live(1, 0, 0, HUNTING, 2, 2).live(2, 0, 0, OTHER, 2, 2);
        assertThat(scene.logDensity(Role.RECOVERY, 1, 1)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(scene.logDensity(Role.RECOVERY, 2, 1)).isZero();
    }

    @Test
    void aCarcassOfUnknownPlaceCountsOnlyAsRecovered() {
        Scene scene = scene(MODEL + "recovery = \"~ 1\"", "b,2,,")
                .set("recovery", 0.3)
                .live(1, 0, 0, HUNTING, 2, 2)
                .live(2, 0, 0, HUNTING, 2, 2);
        assertThat(scene.lives().get(1).animal().id()).isEqualTo("b");
        assertThat(scene.lives().get(1).hasCentre(1)).isFalse();
        assertThat(scene.logDensity(Role.RECOVERY, 1, 1)).isCloseTo(Math.log(0.3), within(1e-12));
        assertThat(scene.logDensity(Role.RECOVERY, 2, 1)).isCloseTo(Math.log(0.7), within(1e-12));
    }

    @Test
    void impossibleHistoriesNameBothRows() {
        assertRefused(MODEL, "a,2,1,2", "captures.csv:3", "bag.csv:2");
        assertRefused(MODEL, "a,3,1,2\na,4,1,2", "bag.csv:2", "bag.csv:3");
    }

    @Test
    void badCarcassesAreAllListed() {
        assertRefused(
                MODEL,
                "b,2,3.75,3.75\nc,2,1,\nd,2,east,1",
                "bag.csv:2",
                "outside the habitat",
                "bag.csv:3",
                "bag.csv:4");
        assertRefused(MODEL, "b,1,1,2", "bag.csv:2", "first session");
    }

    @Test
    void badCausesAreExplained() {
        assertRefused(MODEL.replace("cause = \"hunting\"", "cause = \"huntnig\""), "", "model.toml:9", "'hunting'");
        assertRefused(MODEL.replace("hunting = \"~ gradient\", other = \"~ 1\"", ""), "", "at least one cause");
        assertRefused(MODEL.replace("other =", "\"../other\" ="), "", "model.toml:4", "only letters");
        assertRefused(
                MODEL + "[survey.more]\ntype = \"dead-recovery\"\nrecords = \"bag.csv\"\ncause = \"hunting\"",
                "",
                "Survey 'bag' already recovers");
    }

    private static void assertRefused(String toml, String carcasses, String... words) {
        assertThatThrownBy(() -> scene(toml, carcasses))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
