package scr.plugin.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import scr.api.Extension;
import scr.api.analysis.SimulatedData;
import scr.api.data.InputException;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.core.Scr;
import scr.testkit.Designs;

/** Proposals from the uncoupled twin under the test kit, with no other sampler to mend what they get wrong. */
class TwinTest {
    private static final String BASE = """
            habitat.bounds = [0, 0, 6, 6]
            survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 2 }
            recruitment.type = "per-capita"
            priors.sigma = "fixed(0.7)"
            priors.p0 = "fixed(0.2)"
            priors.phi = "beta(7, 4)"
            priors.gamma = "lognormal(-0.7, 0.3)"
            """;

    abstract static class Alone extends IntegratedSamplerTest.Brief {
        @Override
        protected List<? extends Extension> extensions() {
            return List.of(new TwinAlone());
        }

        @Override
        protected int sweeps() {
            return 100;
        }
    }

    @Nested
    @Tag("statistical")
    class PerCapitaWithSteps extends Alone {
        @Override
        protected String model() {
            return BASE + """
                    population = { type = "open", sessions = 3, augment = 40 }
                    movement.type = "gaussian"
                    priors.psi = "beta(4, 8)"
                    priors.tau = "lognormal(0, 0.2)"
                    """;
        }
    }

    /** It fails if the ratio of the two densities is left out. The twin is too close for a halved ratio to show. */
    @Nested
    @Tag("statistical")
    class PoissonWithCrowdedSurvival extends Alone {
        @Override
        protected String model() {
            // With few captures abundance varies widely, and the twin is furthest off.
            return BASE.replace("fixed(0.2)", "fixed(0.04)") + """
                    population = { type = "open-poisson", sessions = 4 }
                    survival.phi = "~ abundance(centre = 12, scale = 4)"
                    priors.density = "lognormal(-1.1, 0.2)"
                    priors."phi.abundance" = "fixed(-1)"
                    """;
        }

        @Override
        protected int replicates() {
            return 300;
        }
    }

    @Test
    void itIsChosenWhereCentresMoveAndRefusedWithoutCoupling() {
        String open = BASE + """
                population = { type = "open", sessions = 3, augment = 60 }
                truth = { psi = 0.4, gamma = 0.4, phi = 0.7 }
                """;
        try (Scr scr = Scr.create()) {
            SimulatedData still = scr.simulate(open, Designs.small(), 1);
            assertThat(SamplerChoiceTest.sampling(scr.fit(still).warmup(8))).doesNotContain("twin");
            SimulatedData moving = scr.simulate(
                    open.replace("phi = 0.7", "phi = 0.7, tau = 1") + "movement.type = 'gaussian'", Designs.small(), 1);
            assertThat(SamplerChoiceTest.sampling(scr.fit(moving).warmup(8))).contains("come from a twin");
            assertThatThrownBy(() -> scr.fit(scr.simulate(SamplerChoiceTest.CLOSED, Designs.small(), 1))
                            .sampler("uncoupled-twin")
                            .run())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no uncoupled twin");
        }
    }

    private static final class TwinAlone implements Sampler {
        @Override
        public String name() {
            return "twin-alone";
        }

        @Override
        public String summary() {
            return "For tests.";
        }

        @Override
        public List<Update> create(Chain chain, Unknowns unknowns) {
            unknowns.claimRest();
            return List.of(new TwinUpdate(new ModelStructure(chain), true, List.of()));
        }
    }
}
