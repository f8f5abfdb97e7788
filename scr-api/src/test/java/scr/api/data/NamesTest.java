package scr.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void sortsAsAPersonWould() {
        List<String> sorted = List.of("-1", "01", "1", "1.25", "1.5", "10", "2a", "s1", "S2", "s10");
        assertThat(sorted.stream().sorted().sorted(Names.NATURAL)).containsExactlyElementsOf(sorted);
    }

    @Test
    void theOrderIsTotal() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> words = Stream.generate(() -> random.ints(random.nextInt(5), 0, 9)
                        .mapToObj(i -> "019aA-._/".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(400)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        for (int i = 0; i < words.size(); i++) {
            for (int j = 0; j < words.size(); j++) {
                assertThat(Integer.signum(Names.NATURAL.compare(words.get(i), words.get(j))))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }

    @Test
    void suggestsOnlyNearNames() {
        List<String> names = List.of("sigma", "p0", "x");
        assertThat(Names.suggest("simga", names)).isEqualTo("Did you mean 'sigma'? Valid names: sigma, p0, x.");
        assertThat(Names.nearest("X", names)).contains("x");
        assertThat(Names.nearest("y", names)).isEmpty();
        assertThat(Names.nearest("density", names)).isEmpty();
    }
}
