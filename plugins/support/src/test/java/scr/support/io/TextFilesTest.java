package scr.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @Test
    void numbersReadBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-25, 25));
            double rounded = Decimals.round(value);
            assertThat(rounded).isCloseTo(value, withinPercentage(1e-6));
            assertThat(Double.parseDouble(Decimals.text(rounded))).isEqualTo(rounded);
            assertThat(Double.parseDouble(Decimals.text(value))).isEqualTo(value);
        }
    }

    @Test
    void numbersAreShort() {
        assertThat(DoubleStream.of(-0.0, 42, -0.05, 1.0 / 3, 2.00000000004, 1 - 1e-12, Double.NaN, -1 / 0.0)
                        .mapToObj(value -> Decimals.text(Decimals.round(value))))
                .containsExactly("0", "42", "-0.05", "0.333333333", "2", "0.999999999999", "NA", "-Inf");
    }

    @Test
    void textStaysTextInASpreadsheet(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.csv");
        CsvWriter.write(file, List.of("=1+1", "@x", "-3.5", "-A1", "a,\"b\"", "x;=1", "N[2007]"), csv -> {});
        assertThat(Files.readString(file)).isEqualTo("'=1+1,'@x,-3.5,'-A1,\"a,\"\"b\"\"\",\"x;=1\",N[2007]\n");
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> CsvWriter.write(file, List.of("new"), csv -> {
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }
}
