package scr.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Location;

class SamplingSettingTest {
    private static final Location HERE = new Location("model.toml", 7);

    @Test
    void timesHaveUnits() {
        assertThat(List.of("90", "1.5s", "15m", "1h 30min", "2d", "250ms"))
                .map(text -> SamplingSetting.MAX_TIME.parse(text, HERE))
                .containsExactly(90_000L, 1_500L, 900_000L, 5_400_000L, 172_800_000L, 250L);
        for (String bad : List.of("", "0", "-5s", "soon", "1h30", "5 weeks")) {
            assertThatThrownBy(() -> SamplingSetting.MAX_TIME.parse(bad, HERE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("model.toml:7");
        }
    }

    @Test
    void badSettingsGetARemedy() {
        assertThat(SamplingSetting.DRAWS.parse("1e4", HERE)).isEqualTo(10_000);
        assertThatThrownBy(() -> SamplingSetting.CHAINS.parse("2.5", HERE))
                .hasMessageContaining("whole number from 1 to 64");
        assertThatThrownBy(() -> SamplingSetting.named("min_ess", HERE))
                .hasMessageContaining("Did you mean 'min-ess'?");
    }
}
