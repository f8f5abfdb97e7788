package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import scr.api.analysis.SimulatedData;
import scr.api.data.ModelSource;
import scr.api.data.Table;
import scr.api.model.Covariate;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.result.ModelState;
import scr.core.Scr;
import scr.core.spec.TomlReader;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** Hidden differences between animals and lasting responses, under both samplers and with or without M. */
class IndividualDifferencesTest {
    private static final String BASE = """
            habitat.grid = "habitat.csv"
            survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
            """;
    private static final String SIGMA = "priors.sigma = 'lognormal(-0.3, 0.2)'\n";
    private static final String P0 = "priors.p0 = 'beta(4, 8)'\n";
    private static final String WITH_M = "population.augment = 30\npriors.psi = 'beta(6, 4)'\n";
    private static final String POISSON =
            "population.type = 'closed-poisson'\npriors.density = 'lognormal(-0.6, 0.3)'\n";
    private static final String OPEN =
            "population.type = 'open-poisson'\npopulation.sessions = 3\npriors.density = 'lognormal(-0.8, 0.3)'\npriors.phi = 'beta(7, 4)'\npriors.gamma = 'lognormal(-1, 0.3)'\n";
    private static final String INTEGRATED = "sampling.sampler = 'integrated'\n";
    private static final String NORMAL =
            BASE + SIGMA + P0 + "detection.p0 = '~ re(individual)'\npriors.'p0.re.sd' = 'lognormal(-0.3, 0.3)'\n";
    private static final String MIXTURE = BASE + P0 + """
            detection.sigma = "~ fm(individual)"
            priors."sigma.fm.low" = "lognormal(-0.6, 0.2)"
            priors."sigma.fm.high" = "lognormal(-0.1, 0.2)"
            priors."sigma.fm.weight" = "beta(4, 4)"
            """;
    private static final String SHARED = BASE + SIGMA + P0 + """
            population.traits.kind = "latent(A, B)"
            detection = { p0 = "~ kind", sigma = "~ kind" }
            priors."sigma.kind" = "normal(0.2, 0.2)"
            priors."p0.kind" = "normal(0, 0.5)"
            priors."kind.proportion" = "beta(4, 4)"
            """;

    /** Runs the test kit on one model. */
    abstract static class Contract extends ModelContract {
        private final String model;

        Contract(String model) {
            this.model = model;
        }

        @Override
        protected String model() {
            return model;
        }

        @Override
        protected int replicates() {
            return model.contains(INTEGRATED) ? 40 : 100;
        }

        @Override
        protected int sweeps() {
            return 8;
        }

        /** The integrated sampler's own tests break its ratio, on a proposal poor enough for that to show. */
        @Override
        protected Set<Fault> faults() {
            return model.contains(INTEGRATED) ? Set.of() : Set.of(Fault.WRONG_RATIO);
        }
    }

    @Nested
    class NormalEffectsWithM extends Contract {
        NormalEffectsWithM() {
            super(NORMAL + WITH_M);
        }
    }

    @Nested
    @Tag("statistical")
    class NormalEffectsIntegrated extends Contract {
        NormalEffectsIntegrated() {
            super(NORMAL + POISSON + INTEGRATED);
        }
    }

    @Nested
    class MixtureWithoutM extends Contract {
        MixtureWithoutM() {
            super(MIXTURE + POISSON);
        }
    }

    @Nested
    @Tag("statistical")
    class MixtureIntegrated extends Contract {
        MixtureIntegrated() {
            super(MIXTURE + WITH_M + INTEGRATED);
        }
    }

    @Nested
    class SharedClass extends Contract {
        SharedClass() {
            super(SHARED + POISSON);
        }
    }

    @Nested
    @Tag("statistical")
    class NormalEffectsOnSurvival extends Contract {
        NormalEffectsOnSurvival() {
            super(BASE + SIGMA + P0 + OPEN
                    + "survival.phi = '~ re(individual)'\npriors.'phi.re.sd' = 'lognormal(0, 0.3)'");
        }
    }

    @Nested
    class LastingAndFadingResponses extends Contract {
        LastingAndFadingResponses() {
            super(BASE + SIGMA + P0 + OPEN + """
                    detection.p0 = '~ seen_here_before(across = "sessions") + seen_last_occasion()'
                    priors."p0.seen_here_before" = "normal(0.7, 0.4)"
                    priors."p0.seen_last_occasion" = "normal(-0.5, 0.4)"
                    """);
        }
    }

    @Nested
    @Tag("statistical")
    class LastingResponsesIntegrated extends Contract {
        LastingResponsesIntegrated() {
            super(BASE + SIGMA + P0 + OPEN + INTEGRATED + """
                    detection.p0 = '~ seen_here_before(across = "sessions") + seen_before(across = "sessions")'
                    priors."p0.seen_here_before" = "normal(0.7, 0.4)"
                    priors."p0.seen_before" = "fixed(-0.7)"
                    """);
        }
    }

    @Test
    void eachResponseLastsAsLongAsItSays() {
        Map<String, Table> tables =
                Designs.smallWith("captures.csv", "individual,detector,session,occasion\na,d1,1,1\na,d2,2,2");
        Map<String, String> expected = Map.of(
                "seen_before()", "011 001 / 011 001",
                "seen_before(across = 'sessions')", "011 111 / 011 111",
                "seen_here_before(across = 'sessions')", "011 111 / 000 001",
                "seen_last_occasion()", "010 001 / 010 001",
                "seen_last_occasion(here = true)", "010 000 / 000 001");
        try (Scr scr = Scr.create()) {
            expected.forEach((term, pattern) -> {
                String model = BASE.replace("occasions", "captures = 'captures.csv', occasions")
                        + "population.type = 'open-poisson'\ndetection.p0 = \"~ " + term + "\"";
                ModelState state =
                        scr.workspace().compose(ModelSource.of(TomlReader.parse(model, "m"), Path.of(""), tables));
                assertThat(Stream.of("d1", "d2")
                                .map(detector -> responses(state, detector))
                                .collect(Collectors.joining(" / ")))
                        .as(term)
                        .isEqualTo(pattern);
            });
        }
    }

    /** Returns the first animal's response at a detector on each occasion, with a space between sessions. */
    private static String responses(ModelState state, String detector) {
        Covariate response = state.predictors().stream()
                .flatMap(each -> each.covariates().stream())
                .findFirst()
                .orElseThrow();
        return state.surveys().get("traps").visits().stream()
                .filter(visit -> visit.detector().equals(detector))
                .map(visit -> (visit.occasion() == 0 ? " " : "")
                        + (int) response.value(new Point().at(state.lives().get(0), visit)))
                .collect(Collectors.joining())
                .strip();
    }

    @Test
    void theDensitiesAreThoseWorkedOutByHand() {
        try (Scr scr = Scr.create()) {
            ModelState normal = scr.simulate(
                            NORMAL + POISSON + "truth = { density = 0.5, p0 = 0.5, sigma = 1, 'p0.re.sd' = 2 }",
                            Designs.small(),
                            1)
                    .truth();
            Life.Draft life = normal.lives().probe();
            life.setTrait(0, Math.log(3) / 2);
            Point point =
                    new Point().at(life, normal.surveys().get("traps").visits().get(0));
            assertThat(predictor(normal, "p0").value(point)).isCloseTo(0.75, within(1e-12));
            assertThat(normal.traits().get(0).logDensity(life, 0)).isCloseTo(-0.918938533 - 0.150868620, within(1e-8));

            ModelState mixture = scr.simulate(
                            MIXTURE + POISSON
                                    + "truth = { density = 0.5, p0 = 0.5, 'sigma.fm.low' = 1, 'sigma.fm.high' = 3, 'sigma.fm.weight' = 0.2 }",
                            Designs.small(),
                            1)
                    .truth();
            life.setTrait(0, 1);
            assertThat(predictor(mixture, "sigma").value(point)).isCloseTo(3, within(1e-12));
            assertThat(mixture.traits().get(0).logDensity(life, 0)).isCloseTo(Math.log(0.2), within(1e-12));
        }
    }

    private static Predictor predictor(ModelState state, String name) {
        return state.predictors().stream()
                .filter(each -> each.rate().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aTraitWithNoColumnIsLatentAndItsClassesKeepTheirOrder() {
        try (Scr scr = Scr.create()) {
            SimulatedData data = scr.simulate(
                    BASE + POISSON + "truth = { density = 0.8, p0 = 0.3, sigma = 0.7 }", Designs.small(), 1);
            Map<String, Table> tables = new HashMap<>(Designs.small());
            tables.putAll(data.tables());
            String model = data.forFitting(TomlReader.parse(
                            SHARED.replace("latent", "categorical").replace("normal(0.2", "normal(0") + POISSON, "m"))
                    .toToml();
            assertThat(scr.check(model, tables).model())
                    .anyMatch(line -> line.contains("sigma rises in the order A, B"));
            double[] effects = scr.fit(model, tables)
                    .sampler("whole-lives")
                    .seed(1)
                    .chains(1)
                    .warmup(50)
                    .draws(100)
                    .run()
                    .draws("sigma.kind[B]")[0];
            assertThat(Arrays.stream(effects).min().orElseThrow()).isBetween(0.0, 0.05);
            assertThatThrownBy(() -> scr.check(model.replace("~ kind", "~ 1").replaceAll(".*\\.kind.*", ""), tables))
                    .hasMessageContaining("no formula names it");
        }
    }

    @Test
    @Tag("statistical")
    void wideHiddenVariationIsSaidToLeaveAbundanceUnidentified() {
        String sparse = BASE.replace("occasions = 3", "occasions = 2") + """
                population.type = "closed-poisson"
                detection.p0 = "~ re(individual)"
                priors = { sigma = "fixed(0.7)", density = "lognormal(2, 2)", "logit(p0)" = "normal(-4, 3)", "p0.re.sd" = "fixed(%s)" }
                truth = { density = %s, p0 = %s, sigma = 0.7, "p0.re.sd" = %1$s }
                """;
        try (Scr scr = Scr.create()) {
            Function<String, List<String>> warnings = model -> scr.fit(scr.simulate(model, Designs.small(), 2))
                    .seed(1)
                    .chains(1)
                    .draws(300)
                    .run()
                    .warnings();
            assertThat(warnings.apply(sparse.formatted(2.5, 8, 0.004)))
                    .anyMatch(warning -> warning.contains("re(individual) in p0, the data do not identify abundance"));
            assertThat(warnings.apply(sparse.formatted(0.2, 1.5, 0.5)))
                    .noneMatch(warning -> warning.contains("identify abundance"));
        }
    }
}
