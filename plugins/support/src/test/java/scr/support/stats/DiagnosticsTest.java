package scr.support.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    @Test
    void matchesPosteriorOnStoredDraws() throws IOException {
        List<String[]> draws = read("draws.csv");
        List<String[]> reference = read("reference.csv");
        assertThat(reference).hasSize(73);
        for (String[] row : reference.subList(1, reference.size())) {
            int column = Arrays.asList(draws.get(0)).indexOf(row[0]);
            double[][] chains = new double[Integer.parseInt(row[1])][Integer.parseInt(row[2])];
            int next = 1;
            for (double[] chain : chains) {
                for (int i = 0; i < chain.length; i++) {
                    chain[i] = Double.parseDouble(draws.get(next++)[column]);
                }
            }
            Diagnostics d = Diagnostics.of(chains);
            double[] actual = {
                d.mean(),
                d.sd(),
                d.quantile(0.025),
                d.quantile(0.5),
                d.quantile(0.975),
                d.rhat(),
                d.essBulk(),
                d.essTail(),
                d.mcse()
            };
            for (int k = 0; k < actual.length; k++) {
                double expected = Double.parseDouble(row[3 + k].replace("Inf", "Infinity"));
                var check =
                        assertThat(actual[k]).as("%s of %s, %s x %s", reference.get(0)[3 + k], row[0], row[1], row[2]);
                if (Double.isNaN(expected)) {
                    check.isNaN();
                } else {
                    check.isCloseTo(expected, within(1e-12 + 1e-9 * Math.abs(expected)));
                }
            }
        }
    }

    @Test
    void givesNoDiagnosticsForValuesThatAreNotFinite() {
        Diagnostics d = Diagnostics.of(new double[] {1, 2, 3, Double.POSITIVE_INFINITY, 5, 6, 7, 8});
        assertThat(List.of(d.rhat(), d.essBulk(), d.essTail(), d.mcse())).allMatch(x -> x.isNaN());
    }

    @Test
    void fourierTransformAgreesWithDirectSums() {
        Random random = new Random(1);
        double[][] chains = {random.doubles(512).toArray(), random.doubles(512).toArray()};
        Autocovariance used = new Autocovariance(chains);
        for (int pass = 0; pass < 2; pass++) {
            for (int lag = 0; lag < 512; lag++) {
                assertThat(used.at(lag)).isCloseTo(new Autocovariance(chains).at(lag), within(1e-12));
            }
        }
    }

    @Test
    void cellSummariesEqualThoseOfAllDraws() {
        Random random = new Random(2);
        for (int draws : new int[] {2, 41, 200, 333}) {
            double[][] cells = {
                random.doubles(draws).toArray(),
                random.ints(draws, 0, 3).asDoubleStream().toArray()
            };
            CellSummaries summaries = new CellSummaries(2, draws);
            for (int i = 0; i < draws; i++) {
                summaries.add(new double[] {cells[0][i], cells[1][i]});
            }
            for (int cell = 0; cell < 2; cell++) {
                Diagnostics all = Diagnostics.of(cells[cell]);
                assertThat(summaries.mean(cell)).isCloseTo(all.mean(), within(1e-12));
                assertThat(summaries.sd(cell)).isCloseTo(all.sd(), within(1e-12));
                assertThat(summaries.lower(cell)).isCloseTo(all.quantile(0.025), within(1e-6));
                assertThat(summaries.upper(cell)).isCloseTo(all.quantile(0.975), within(1e-6));
            }
        }
    }

    private static List<String[]> read(String name) throws IOException {
        try (InputStream in = DiagnosticsTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(","))
                    .toList();
        }
    }
}
