package scr.plugin.samplers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class WideProposalTunerTest {
    private final WideProposalTuner wideProposals = new WideProposalTuner(2);

    /** One proposal in 50 from slot 1 finds a place that is accepted half the time and holds a chain very long. */
    private void warmUp() {
        for (int k = 1; k <= 500; k++) {
            wideProposals.learn(0, -0.5, Math.log(3));
            boolean found = k % 50 == 25;
            wideProposals.learn(1, found ? Math.log(0.5) : -9, found ? 12 : -8);
        }
    }

    @Test
    void aTrackWithAFarModeGetsMoreWideProposals() {
        warmUp();
        assertThat(wideProposals.leaps(0, false)).isZero();
        // The mean score is about 0.5 * 100 / 50.
        assertThat(wideProposals.leaps(1, false)).isBetween(3, 4);
    }

    @Test
    void warmUpScoutsAroundEverySeenAnimalAndNoOther() {
        wideProposals.learn(2, 0, 12);
        assertThat(wideProposals.leaps(0, true)).isOne();
        assertThat(wideProposals.leaps(2, true)).isZero();
    }

    @Test
    void whatWasLearntOutlivesACheckpoint() throws IOException {
        warmUp();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        wideProposals.save(new DataOutputStream(bytes));
        WideProposalTuner restored = new WideProposalTuner(2);
        restored.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(restored.leaps(1, false)).isPositive().isEqualTo(wideProposals.leaps(1, false));
    }
}
