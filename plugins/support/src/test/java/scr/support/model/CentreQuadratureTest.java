package scr.support.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Life;

class CentreQuadratureTest {
    private final double[] centre = new double[2];

    /** Keeps only the centre that was last set. */
    private final Life.Draft probe = (Life.Draft) Proxy.newProxyInstance(
            Life.class.getClassLoader(), new Class<?>[] {Life.Draft.class}, (proxy, method, args) -> {
                centre[0] = (double) args[1];
                centre[1] = (double) args[2];
                return null;
            });

    /** Returns a square of 10 x 10 unit cells, from the origin. */
    private static Habitat square() {
        return (Habitat) Proxy.newProxyInstance(
                Habitat.class.getClassLoader(),
                new Class<?>[] {Habitat.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "columns", "rows" -> 10;
                    case "cellWidth", "cellHeight" -> 1.0;
                    case "xMin", "yMin" -> 0.0;
                    case "cell" -> (int) args[0] + 10 * (int) args[1];
                    case "x" -> (int) args[0] % 10 + 0.5;
                    case "y" -> (int) args[0] / 10 + 0.5;
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    private double average(CentreQuadrature rule, double[] shares, DoubleBinaryOperator function) {
        double[] weights = new double[rule.size()];
        rule.weigh(shares, weights);
        return rule.average(weights, probe, 0, life -> function.applyAsDouble(centre[0], centre[1]));
    }

    @Test
    void adaptiveNodesIntegrateAHalfNormalOverUnevenDensity() {
        CentreQuadrature rule = CentreQuadrature.adaptive(square(), (x, y) -> Math.hypot(x - 5, y - 5), 1, 1, true);
        // The eastern half holds three quarters, and the bell is centred on the divide.
        double[] shares = IntStream.range(0, 100)
                .mapToDouble(cell -> cell % 10 < 5 ? 0.005 : 0.015)
                .toArray();
        assertThat(average(rule, shares, (x, y) -> 1)).isCloseTo(1, within(1e-12));
        assertThat(average(rule, shares, (x, y) -> x)).isCloseTo(6.25, within(1e-12));
        assertThat(average(rule, shares, (x, y) -> Math.exp(-(Math.pow(x - 5, 2) + Math.pow(y - 5, 2)) / 2)))
                .isCloseTo(2 * Math.PI / 100, withinPercentage(0.1));
    }

    @Test
    void evenNodesMeasureAnAreaWithAnEdge() {
        CentreQuadrature rule = CentreQuadrature.even(new Bounds(0, 0, 2, 2), 2000);
        assertThat(average(rule, new double[0], (x, y) -> Math.hypot(x - 1, y - 1) < 1 ? 1 : 0))
                .isCloseTo(Math.PI / 4, withinPercentage(1));
    }
}
