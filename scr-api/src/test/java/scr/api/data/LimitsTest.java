package scr.api.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void whatCannotFitInMemoryIsRefusedWithTheHeapThatWould() {
        Limits.checkMemory(1000, 100, "captures", Location.of("c.csv"));
        assertThatThrownBy(() -> Limits.checkMemory(1L << 40, 100, "captures", Location.of("c.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("need at least 104,857,600 MB")
                .hasMessageContaining("-Xmx314572800m");
    }
}
