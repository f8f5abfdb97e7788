package scr.plugin.samplers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ScoutsTest {
    private final Scouts scouts = new Scouts(2);

    /** One proposal in 50 from slot 1 finds a place that is accepted half the time and holds a chain very long. */
    private void warmUp() {
        for (int k = 1; k <= 500; k++) {
            scouts.learn(0, -0.5, Math.log(3));
            boolean found = k % 50 == 25;
            scouts.learn(1, found ? Math.log(0.5) : -9, found ? 12 : -8);
        }
    }

    @Test
    void aTrackWithAFarModeGetsMoreWideProposals() {
        warmUp();
        assertThat(scouts.leaps(0, false)).isZero();
        // The mean score is about 0.5 * 100 / 50.
        assertThat(scouts.leaps(1, false)).isBetween(3, 4);
    }

    @Test
    void warmUpScoutsAroundEverySeenAnimalAndNoOther() {
        scouts.learn(2, 0, 12);
        assertThat(scouts.leaps(0, true)).isOne();
        assertThat(scouts.leaps(2, true)).isZero();
    }

    @Test
    void whatWasLearntOutlivesACheckpoint() throws IOException {
        warmUp();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        scouts.save(new DataOutputStream(bytes));
        Scouts restored = new Scouts(2);
        restored.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(restored.leaps(1, false)).isPositive().isEqualTo(scouts.leaps(1, false));
    }
}
