package scr.plugin.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import scr.api.data.Table;
import scr.api.result.FittedModel;
import scr.api.result.MarginalLikelihood;
import scr.core.Scr;
import scr.testkit.Designs;

/** The integrated likelihood against values that were worked out by hand. */
class IntegralTest {
    private static final String ONE_DETECTOR = """
            habitat.bounds = [-8, -8, 8, 8]
            survey.s = { type = "count", detectors = "detectors.csv", captures = "captures.csv" }
            priors.sigma = "fixed(1)"
            priors.lambda0 = "fixed(2)"
            """;

    /** With u = lambda0 g, an element of area is 2 pi sigma^2 du / u, and u runs from 0 to 2. */
    private static final double ONCE = 2 * Math.PI * (1 - Math.exp(-2));

    private static final double TWICE = Math.PI * (1 - 3 * Math.exp(-2));

    /** The integral of (1 - exp(-u)) / u is Euler's constant + log 2 + E1(2). */
    private static final double SEEN = 2 * Math.PI * (0.5772156649 + Math.log(2) + 0.0489005107);

    /** A fifth of what the quadrature is allowed for a whole study. */
    private static final Offset<Double> ERROR = within(QuadratureSearch.MOST_BIAS / 5);

    private static MarginalLikelihood likelihood(String model, String captures) {
        try (Scr scr = Scr.create()) {
            Map<String, Table> tables =
                    Designs.smallWith("detectors.csv", "detector,x,y\nd,0.3,0.1", "captures.csv", captures);
            FittedModel fit = scr.fit(ONE_DETECTOR + model, tables)
                    .seed(1)
                    .chains(1)
                    .warmup(0)
                    .draws(4)
                    .run()
                    .fitted();
            return fit.summary(MarginalLikelihood.class).get(0);
        }
    }

    @Test
    void aPoissonProcess() {
        MarginalLikelihood likelihood = likelihood(
                "population.type = 'closed-poisson'\npriors.density = 'fixed(0.2)'",
                "individual,detector,count\na,d,1\nb,d,2");
        assertThat(likelihood.log()).isCloseTo(Math.log(0.2 * ONCE * 0.2 * TWICE / 2) - 0.2 * SEEN, ERROR);
        assertThat(likelihood.logByAnimal())
                .containsExactly(new double[] {Math.log(ONCE / SEEN), Math.log(TWICE / SEEN)}, ERROR);
    }

    @Test
    void aBinomialShareOfM() {
        double each = 0.4 / 256;
        assertThat(likelihood(
                                "population.augment = 50\npriors.psi = 'fixed(0.4)'",
                                "individual,detector,count\na,d,1\nb,d,2")
                        .log())
                .isCloseTo(Math.log(50 * 49 / 2.0 * each * ONCE * each * TWICE) + 48 * Math.log1p(-each * SEEN), ERROR);
    }

    /** With a new centre in each session, each has the chance p of a record, and the sum over lives is short. */
    @Test
    void anOpenPopulation() {
        String model = """
                population = { type = "open", sessions = 2, augment = 50 }
                movement.type = "independent"
                priors.psi = "fixed(0.4)"
                priors.gamma = "fixed(0.3)"
                priors.phi = "fixed(0.7)"
                """;
        double missed = 1 - SEEN / 256;
        double first = 0.4 * ONCE / 256 * (0.3 + 0.7 * missed);
        double second = (0.4 * missed * 0.7 + 0.6 * 0.3) * TWICE / 256;
        double unseen = 0.4 * missed * (0.3 + 0.7 * missed) + 0.6 * (0.3 * missed + 0.7);
        assertThat(likelihood(model, "individual,detector,session,count\na,d,1,1\nb,d,2,2")
                        .log())
                .isCloseTo(Math.log(50 * 49 / 2.0 * first * second) + 48 * Math.log(unseen), ERROR);
    }
}
