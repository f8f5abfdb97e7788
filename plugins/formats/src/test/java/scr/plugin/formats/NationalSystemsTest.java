package scr.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import scr.api.data.InputException;
import scr.plugin.formats.crs.Proj;
import scr.plugin.formats.crs.WellKnownText;

/** Common national systems against figures from PROJ, which {@code tools/systems.py} wrote. */
class NationalSystemsTest {
    /**
     * Equal Earth and the sinusoidal on an ellipsoid are not among the projections. The places for the other two lie where
     * their datums have no shift.
     */
    private static final Set<String> REFUSED = Set.of("8857", "54008", "3148", "28191");

    private final Proj proj = new Proj();

    static Stream<Arguments> systems() throws IOException, URISyntaxException {
        Path file = Path.of(
                NationalSystemsTest.class.getResource("/national-systems.tsv").toURI());
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSizeGreaterThan(150);
        return lines.stream().skip(1).map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("systems")
    void byCodeAndByEsriTextItIsWithin30Metres(String code, String figures, String text) {
        double[] v =
                Stream.of(figures.split(" ")).mapToDouble(Double::parseDouble).toArray();
        double[] degrees = {v[0], v[1], v[4], v[5]};
        double[] own = {v[2], v[3], v[6], v[7]};
        for (String system : List.of(
                (code.length() > 5 || code.startsWith("540") ? "ESRI:" : "EPSG:") + code,
                WellKnownText.translate(text))) {
            if (REFUSED.contains(code)) {
                assertThatThrownBy(() -> proj.convert(Arrays.copyOf(degrees, 2), "EPSG:4326", system))
                        .isInstanceOf(InputException.class)
                        .hasMessageMatching("(?s).*(" + code + "|" + text.split("\"")[1] + ").*");
                continue;
            }
            double metres = proj.metresPerUnit(system).orElse(111_000);
            double[] there = proj.convert(degrees, "EPSG:4326", system);
            double[] back = proj.convert(own, system, "EPSG:4326");
            for (int i = 0; i < 4; i += 2) {
                assertThat(metres * Math.hypot(there[i] - own[i], there[i + 1] - own[i + 1]))
                        .as(system)
                        .isLessThan(30);
                double across =
                        Math.IEEEremainder(back[i] - degrees[i], 360) * Math.cos(Math.toRadians(degrees[i + 1]));
                assertThat(111_000 * Math.hypot(across, back[i + 1] - degrees[i + 1]))
                        .as(system)
                        .isLessThan(30);
            }
        }
    }

    @Test
    void anOldDatumWithoutAShiftIsConvertedOnlyWithinItself() {
        String local = "+proj=utm +zone=33 +ellps=intl";
        assertThat(proj.convert(new double[] {15, 0}, "+proj=longlat +ellps=intl", local))
                .containsExactly(new double[] {500_000, 0}, within(0.001));
        assertThatThrownBy(() -> proj.convert(new double[] {15, 0}, "EPSG:4326", local))
                .hasMessageContaining(local)
                .hasMessageContaining("no known shift");
    }
}
