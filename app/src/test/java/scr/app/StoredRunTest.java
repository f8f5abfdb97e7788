package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import scr.core.plugins.Registry;
import scr.core.run.Run;

/**
 * A folder of format 1 must open for ever. The sample is {@code inputs/model.toml} fitted with {@code --seed 1 --chains
 * 1 --warmup 8 --draws 8}, less the lock, the earlier checkpoint and the original paths. A change of format needs a new version and
 * a sample beside this one.
 */
class StoredRunTest {
    private static Path sample() throws Exception {
        return Path.of(StoredRunTest.class
                        .getResource("/stored/0.1.0/closed/run.json")
                        .toURI())
                .getParent();
    }

    private static double[] column(String file, String name) throws Exception {
        List<String> lines = Files.readAllLines(sample().resolve(file));
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
    }

    @Test
    void drawsStatesAndSurfacesOfFormat1AreRead() throws Exception {
        try (Registry registry = Registry.bundled()) {
            Run run = Run.open(sample(), registry);
            assertThat(run.converged()).isFalse();
            assertThat(run.draws("sigma")[0]).hasSize(8).containsExactly(column("draws.csv", "sigma"));
            assertThat(run.surfaces().get(0).mean(5))
                    .isPositive()
                    .isCloseTo(column("surfaces/density.csv", "mean")[5], withinPercentage(0.001));

            var abundance = run.model().quantities().stream()
                    .filter(each -> each.name().equals("N"))
                    .findFirst()
                    .orElseThrow();
            List<Double> visited = new ArrayList<>();
            run.visitStates(100, () -> visited.add(abundance.value().getAsDouble()));
            assertThat(visited.stream().mapToDouble(Double::doubleValue).toArray())
                    .containsExactly(column("draws.csv", "N"));
        }
    }
}
