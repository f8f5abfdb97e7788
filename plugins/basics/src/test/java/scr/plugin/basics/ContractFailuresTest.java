package scr.plugin.basics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import scr.api.Extension;
import scr.api.model.Context;
import scr.api.model.DistanceFunction;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.api.model.Survival;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.testkit.ModelContract;

/** Each of the test kit's checks fails on the mistake that it is there to catch. */
class ContractFailuresTest {
    private enum Mistake {
        DRAWS_OTHER_ODDS,
        HIDES_AN_INPUT,
        FORGETS_TO_SAVE
    }

    @Test
    void aSimulatorThatDisagreesWithItsDensity() {
        ModelContract contract = contract(Mistake.DRAWS_OTHER_ODDS);
        assertThatThrownBy(contract::densityMatchesSimulator).hasMessageContaining("the slope in phi");
        assertThatThrownBy(contract::sweepsKeepTheJointDistribution).hasMessageContaining("standard errors");
    }

    @Test
    void anUndeclaredInput() {
        assertThatThrownBy(contract(Mistake.HIDES_AN_INPUT)::incrementalUpdatesMatchRecomputation)
                .hasMessageContainingAll(
                        "MistakenSurvival", "for slot", "in session", "changed parameters", "does not declare");
    }

    @Test
    void aSamplerThatKeepsSomethingUnsaved() {
        assertThatThrownBy(contract(Mistake.FORGETS_TO_SAVE)::saveAndRestoreAreExact)
                .hasMessageContaining("not saved");
    }

    @Test
    void tooFewReplicatesToFail() {
        ModelContract few = new Closed("half-normal") {
            @Override
            protected int replicates() {
                return 24;
            }
        };
        assertThatThrownBy(few::sweepsKeepTheJointDistribution).hasMessageContaining("cannot fail");
        assertThatThrownBy(few::densityMatchesSimulator).hasMessageContaining("cannot fail");
    }

    @Test
    void aShapeThatIsNoLogarithm() {
        assertThatThrownBy(new Closed("unlogged")::probabilitiesAreAtMostOne)
                .hasMessageContaining("logShape is 1.0 at a distance of 0.0");
    }

    @Test
    void aSamplerThatIsWrongOnlyOnceTuned() {
        ModelContract contract = new Closed("half-normal") {
            @Override
            protected List<Extension> extensions() {
                return List.of(new Lopsided());
            }
        };
        assertThatThrownBy(contract::sweepsKeepTheJointDistribution)
                .hasMessageContainingAll("standard errors", "sigma");
    }

    private static ModelContract contract(Mistake mistake) {
        return new ModelContract() {
            @Override
            protected String model() {
                return """
                        habitat.grid = "habitat.csv"
                        population = { type = "open", sessions = 3, augment = 20 }
                        survival.type = "mistaken"
                        survey.traps = { type = "proximity", detectors = "detectors.csv" }
                        priors = { psi = "beta(6, 4)", p0 = "beta(5, 6)", sigma = "lognormal(-0.3, 0.2)" }
                        """;
            }

            @Override
            protected List<Extension> extensions() {
                Extension survival = new MistakenSurvival(mistake);
                return mistake == Mistake.FORGETS_TO_SAVE ? List.of(survival, new Forgetful()) : List.of(survival);
            }
        };
    }

    private record MistakenSurvival(Mistake mistake) implements Survival.Type {
        @Override
        public String name() {
            return "mistaken";
        }

        @Override
        public String summary() {
            return "Constant survival, with a mistake.";
        }

        @Override
        public Survival create(Context context) {
            Parameter phi = context.parameter(new Rate("phi", "survival", Link.LOGIT, 0.6, "beta(6, 4)"));
            return new Survival() {
                @Override
                public List<Input> inputs() {
                    return mistake == Mistake.HIDES_AN_INPUT ? List.of() : List.of(phi);
                }

                @Override
                public List<String> causes() {
                    return List.of("death");
                }

                @Override
                public double probability(Life life, int t, int fate) {
                    return fate == SURVIVES ? phi.value() : 1 - phi.value();
                }

                @Override
                public int draw(Life life, int t, RandomGenerator random) {
                    double odds = phi.value() / (1 - phi.value()) * (mistake == Mistake.DRAWS_OTHER_ODDS ? 2 : 1);
                    return random.nextDouble() < odds / (1 + odds) ? SURVIVES : 0;
                }
            };
        }
    }

    private static final class Forgetful implements Sampler {
        @Override
        public String name() {
            return "forgetful";
        }

        @Override
        public String summary() {
            return "Spends a random number on its first run only, and does not save that it has.";
        }

        @Override
        public List<Update> create(Chain chain, Unknowns unknowns) {
            int[] runs = {0};
            return List.of(adapting -> {
                if (runs[0]++ == 0) {
                    chain.random().nextLong();
                }
            });
        }
    }

    private static class Closed extends ModelContract {
        private final String detection;

        Closed(String detection) {
            this.detection = detection;
        }

        @Override
        protected String model() {
            return """
habitat.grid = "habitat.csv"
population.augment = 20
detection.type = "%s"
survey.traps = { type = "proximity", detectors = "detectors.csv" }
priors = { psi = "beta(6, 4)", p0 = "beta(5, 6)", sigma = "lognormal(-0.3, 0.2)" }
""".formatted(detection);
        }

        @Override
        protected List<Extension> extensions() {
            return List.of(new Unlogged("unlogged", "Gives g in place of log g."));
        }
    }

    private record Unlogged(String name, String summary) implements DistanceFunction {
        @Override
        public List<Rate> rates(double spacing) {
            return List.of(Rate.positive("sigma", "the scale", spacing, 1));
        }

        @Override
        public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
            for (int k = 0; k < n; k++) {
                distances[k] = Math.exp(-distances[k] / theta[0]);
            }
        }
    }

    private static final class Lopsided implements Sampler {
        @Override
        public String name() {
            return "lopsided";
        }

        @Override
        public String summary() {
            return "A random walk that gains a drift in warm-up, and leaves it out of its ratio.";
        }

        @Override
        public List<Update> create(Chain chain, Unknowns unknowns) {
            List<Parameter> sigma = unknowns.parameters().stream()
                    .filter(each -> each.name().equals("sigma"))
                    .toList();
            unknowns.claim(sigma);
            Conditional conditional = chain.conditional(sigma, List.of());
            double[] drift = {0};
            return List.of(adapting -> {
                drift[0] = adapting ? 0.1 : drift[0];
                double[] from = new double[1];
                double before = conditional.begin(from);
                double[] to = {from[0] + drift[0] + 0.1 * chain.random().nextGaussian()};
                conditional.finish(chain.accept(conditional.at(to) - before) ? to : from);
            });
        }
    }
}
