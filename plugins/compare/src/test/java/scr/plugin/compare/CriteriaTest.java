package scr.plugin.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds WAIC and PSIS-LOO against R's loo package, on a stored matrix of two models by 11 points. */
class CriteriaTest {
    private static final int POINTS = 11;
    private static final List<String> NAMES = List.of("abcdefghijk".split(""));

    private final Map<String, double[]> reference = new HashMap<>();
    private final List<double[]> normal = new ArrayList<>();
    private final List<double[]> heavy = new ArrayList<>();

    @BeforeEach
    void read() throws IOException {
        for (String line : lines("likelihoods.csv")) {
            normal.add(Arrays.copyOfRange(numbers(line), 0, POINTS));
            heavy.add(Arrays.copyOfRange(numbers(line), POINTS, 2 * POINTS));
        }
        for (String line : lines("reference.csv")) {
            String[] parts = line.split(",", 2);
            reference.put(parts[0], numbers(parts[1]));
        }
    }

    private List<String> lines(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    private static double[] numbers(String line) {
        return Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    private void assertMatches(String name, double... values) {
        assertThat(values).as(name).containsExactly(reference.get(name), within(1e-9));
    }

    @Test
    void leaveOneOutMatchesPointByPoint() {
        List<LeaveOneOut> each = IntStream.range(0, POINTS)
                .mapToObj(i -> LeaveOneOut.of(
                        normal.stream().mapToDouble(row -> row[i]).toArray()))
                .toList();
        assertMatches("elpd_loo", each.stream().mapToDouble(LeaveOneOut::elpd).toArray());
        assertMatches("p_loo", each.stream().mapToDouble(LeaveOneOut::penalty).toArray());
        assertMatches(
                "pareto_k", each.stream().mapToDouble(LeaveOneOut::paretoK).toArray());
    }

    @Test
    void waicMatchesWhenChainsAreSavedAndMerged() throws IOException {
        Waic first = new Waic(POINTS);
        Waic second = new Waic(POINTS);
        normal.subList(0, 150).forEach(first::add);
        normal.subList(150, 300).forEach(second::add);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        second.save(new DataOutputStream(bytes));
        Waic resumed = new Waic(POINTS);
        resumed.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        normal.subList(300, 400).forEach(resumed::add);
        Waic all = new Waic(POINTS);
        List.of(first, new Waic(POINTS), resumed).forEach(all::merge);
        assertMatches("elpd_waic", all.elpd());
        assertMatches("p_waic", all.penalties());
    }

    @Test
    void totalsAndErrorsOfDifferencesMatch() {
        Criteria a = Criteria.of(normal, NAMES, 0);
        Criteria b = Criteria.of(heavy, NAMES, 0);
        assertMatches("looic", a.loo().value(), b.loo().value());
        assertMatches("waic", a.waic().value(), b.waic().value());
        assertMatches(
                "se_diff", a.loo().errorOfDifference(b.loo()) / 2, a.waic().errorOfDifference(b.waic()) / 2);
        assertThat(a.unreliable()).containsExactly("k");
    }

    @Test
    void constantLikelihoodIsItsOwnPrediction() {
        double[] constant = new double[200];
        Arrays.fill(constant, -3);
        LeaveOneOut point = LeaveOneOut.of(constant);
        assertThat(point.elpd()).isCloseTo(-3, within(1e-12));
        assertThat(point.paretoK()).isZero();
    }
}
