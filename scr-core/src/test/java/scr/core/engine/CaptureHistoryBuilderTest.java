package scr.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Animal;
import scr.api.model.Sighting;
import scr.api.model.Visit;

class CaptureHistoryBuilderTest {
    private final CaptureHistoryBuilder builder = new CaptureHistoryBuilder(ToyModel.SESSIONS);

    private void capture(String id, int session, int occasion, boolean removed, int line) {
        Visit visit = new Visit("traps", 10 * session + occasion, session, occasion, "a", 0, 0, 1);
        builder.add(id, Sighting.at(visit, 1, removed, new Location("captures.csv", line)));
    }

    private void carcass(String id, int session) {
        builder.add(id, Sighting.carcass("bag", session, 0, 0, 0, new Location("bag.csv", 2)));
    }

    @Test
    void animalsComeInTheOrderOfTheirIdsAndMayBeSplitBySession() {
        capture("a10", 2, 0, false, 2);
        capture("a9", 0, 0, false, 3);
        capture("a10", 0, 0, false, 4);
        assertThat(builder.animals(false)).extracting(Animal::id).containsExactly("a9", "a10");
        assertThat(builder.animals(true)).extracting(Animal::lastAlive).containsExactly(0, 0, 2);
    }

    @Test
    void everyImpossibleHistoryIsRefusedAtOnceWithItsLine() {
        capture("dead", 1, 0, false, 2);
        carcass("dead", 1);
        capture("removed", 0, 1, true, 3);
        capture("removed", 0, 0, false, 4);
        capture("removed", 0, 2, false, 5);
        carcass("early", 0);
        capture("twice", 0, 0, true, 6);
        carcass("twice", 2);
        assertThatThrownBy(() -> builder.animals(false))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "captures.csv:2: Individual 'dead' is captured in session year 1",
                        "captures.csv:5: Individual 'removed'",
                        "'early' is dead in the first session",
                        "'twice' dies here")
                .hasMessageNotContaining("captures.csv:4");
    }
}
