package scr.plugin.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.analysis.SimulatedData;
import scr.api.data.Table;
import scr.api.result.Result;
import scr.core.Scr;
import scr.core.spec.TomlReader;
import scr.testkit.Designs;

class MaximumLikelihoodTest {
    private static final String CLOSED = SamplerChoiceTest.CLOSED;

    private static Result fit(Scr scr, String simulated, String more, Map<String, Table> design) {
        SimulatedData data = scr.simulate(simulated, design, 1);
        Map<String, Table> tables = new HashMap<>(design);
        tables.putAll(data.tables());
        String model = data.forFitting(TomlReader.parse(simulated + more, "m")).toToml();
        return scr.fit(model, tables).method("ml").seed(1).chains(1).draws(20).run();
    }

    private static double number(Result result, String key) {
        return ((Number) result.metadata().get(key)).doubleValue();
    }

    /**
     * With detection known, the count is Poisson with mean D a: the estimate is n / a, and log D has the variance 1 /
     * n.
     */
    @Test
    void aPoissonCountGivesTheTextbookEstimate(@TempDir Path folder) {
        String model = """
                habitat.bounds = [-8, -8, 8, 8]
                population.type = "closed-poisson"
                survey.s = { type = "count", detectors = "detectors.csv", captures = "captures.csv" }
                priors = { sigma = "fixed(1)", lambda0 = "fixed(2)", density = "uniform(5, 6)" }
                """;
        Map<String, Table> tables = Designs.smallWith(
                "detectors.csv",
                "detector,x,y\nd,0,0",
                "captures.csv",
                "individual,detector,count\na,d,1\nb,d,2\nc,d,3\ne,d,1");
        double estimate = 4 / (2 * Math.PI * 1.3192633562);
        try (Scr scr = Scr.create()) {
            scr.fit(model + "sampling = { method = 'ml', chains = 1, draws = 20 }", tables)
                    .into(folder)
                    .run();
            Result result = scr.open(folder);
            for (String name : List.of("density", "D.expected")) {
                assertThat(result.estimate(name).median()).isCloseTo(estimate, withinPercentage(0.5));
                assertThat(result.estimate(name).sd()).isCloseTo(estimate / 2, withinPercentage(0.5));
                assertThat(result.estimate(name).upper()).isCloseTo(estimate * Math.exp(0.98), withinPercentage(0.5));
            }
            assertThat(result.metadata()).containsEntry("method", "ml");
            assertThat(number(result, "parameters")).isOne();
            assertThat(number(result, "aic")).isCloseTo(2 - 2 * number(result, "log_likelihood"), within(1e-9));
            assertThat(result.estimate("N").sd())
                    .as("realised abundance comes from the draws")
                    .isPositive();
        }
    }

    @Test
    void aFurtherParameterNeverLowersTheLikelihood() {
        try (Scr scr = Scr.create()) {
            Result plain = fit(scr, CLOSED, "", Designs.small());
            Result larger = fit(scr, CLOSED, "detection.p0 = '~ cover'", Designs.small());
            assertThat(plain.warnings()).noneMatch(warning -> warning.contains("likelihood"));
            assertThat(number(larger, "log_likelihood") - number(plain, "log_likelihood"))
                    .isBetween(-0.05, 4.0);
        }
    }

    @Test
    void anEstimateOnABoundaryIsNamed() {
        String open = """
                habitat.grid = "habitat.csv"
                population = { type = "open-poisson", sessions = 2 }
                survey.s = { type = "proximity", detectors = "detectors.csv", occasions = 30 }
                truth = { density = 0.3, p0 = 0.5, sigma = 1, phi = 0.99999, gamma = 0.6 }
                """;
        try (Scr scr = Scr.create()) {
            assertThat(fit(scr, open, "", Designs.small()).warnings())
                    .anyMatch(warning -> warning.contains("phi lies on a boundary") && warning.contains("towards 1"));
        }
    }

    /** A slope on the session cannot be told from a level for each session. */
    @Test
    void aFlatDirectionNamesItsParameters() {
        String twice = CLOSED + "population.sessions = 'two.csv'\n";
        try (Scr scr = Scr.create()) {
            assertThat(fit(
                                    scr,
                                    twice,
                                    "detection.p0 = '~ winter + session'",
                                    Designs.smallWith("two.csv", "session,winter\n1,0\n2,1"))
                            .warnings())
                    .anyMatch(warning -> warning.contains("singular")
                            && warning.contains("p0.winter")
                            && warning.contains("p0.session[2]")
                            && !warning.contains("sigma"));
        }
    }

    @Test
    void aSplineIsPenalisedOnlyIfItsSdIsFixed() {
        String spline = "population.density = '~ s(x, k = 4)'\n";
        try (Scr scr = Scr.create()) {
            Result free = fit(scr, CLOSED, spline, Designs.small());
            assertThat(number(free, "parameters")).isEqualTo(6);
            assertThat(free.estimate("density.s.sd").median()).isNaN();
            // Laplace's approximation is exact in the limit, where the curve is a line.
            Result stiff = fit(scr, CLOSED, spline + "priors.'density.s.sd' = 'fixed(0.001)'", Designs.small());
            assertThat(number(stiff, "parameters")).isEqualTo(4);
            assertThat(number(stiff, "log_likelihood"))
                    .isCloseTo(
                            number(fit(scr, CLOSED, "population.density = '~ x'", Designs.small()), "log_likelihood"),
                            within(0.02));
        }
    }
}
