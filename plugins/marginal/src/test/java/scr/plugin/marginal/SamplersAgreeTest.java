package scr.plugin.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.analysis.SimulatedData;
import scr.api.data.ModelSource;
import scr.api.result.Estimate;
import scr.api.result.Result;
import scr.core.Scr;
import scr.core.spec.TomlReader;
import scr.testkit.Designs;

/**
 * The integrated sampler and the sampler of lives give one posterior, on small models whose parts are drawn at random.
 */
class SamplersAgreeTest {
    private static final double MOST_STANDARD_ERRORS = 4.5;
    private static final List<List<String>> PARTS = List.of(
            List.of(
                    "habitat.grid = 'habitat.csv'\npopulation.density = '~ gradient'\npriors.'density.gradient' = 'normal(0, 0.4)'",
                    "habitat.grid = 'habitat.csv'",
                    "habitat.bounds = [0, 0, 6, 6]"),
            List.of(
                    "",
                    "detection.type = 'exponential'",
                    "detection.type = 'hazard-rate'\npriors.z = 'lognormal(1.6, 0.1)'"),
            Stream.of("proximity", "count", "multi-catch")
                    .map(type -> "survey.s = { type = '" + type + "', detectors = 'detectors.csv', occasions = 3 }")
                    .toList(),
            Stream.of("cover", "seen_before()", "seen_here_before()")
                    .map(term -> "detection.lambda0 = '~ " + term + "'\npriors.'lambda0." + term.replace("()", "")
                            + "' = 'normal(0, 0.4)'")
                    .toList(),
            List.of(
                    "",
                    "population.traits.sex = 'categorical(F, M)'\ndetection.sigma = '~ sex'\npriors.'sigma.sex' = 'normal(0, 0.2)'"));
    private static final List<String> CLOSED = List.of(
            "population.augment = 40\npriors.psi = 'beta(6, 4)'",
            "population.type = 'closed-poisson'\npriors.density = 'lognormal(-0.4, 0.3)'");
    private static final List<String> OPEN = List.of(
            "population.type = 'open'\npopulation.augment = 40\npriors.psi = 'beta(5, 5)'\npriors.gamma = 'beta(3, 7)'",
            "population.type = 'open-poisson'\npriors.density = 'lognormal(-0.7, 0.3)'\npriors.gamma = 'lognormal(-1, 0.3)'",
            "population.type = 'first-capture'\ntruth.marked = 6");
    private static final List<String> MOVEMENTS = List.of(
            "",
            "movement.type = 'independent'",
            "movement.type = 'gaussian'\npriors.tau = 'lognormal(-0.3, 0.2)'",
            "movement = { type = 'gaussian', edge = 'open' }\npriors.tau = 'lognormal(-0.5, 0.2)'",
            "movement.type = 'exponential'\npriors.distance = 'lognormal(-0.3, 0.2)'");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onAFewModels(int seed) {
        compare(seed);
    }

    @Tag("statistical")
    @ParameterizedTest
    @MethodSource("seeds")
    void onMany(int seed) {
        compare(seed);
    }

    static IntStream seeds() {
        return IntStream.range(4, Integer.getInteger("scr.models", 24));
    }

    private static String model(SplittableRandom random) {
        Function<List<String>, String> pick = all -> all.get(random.nextInt(all.size())) + "\n";
        String population = random.nextInt(3) == 0
                ? pick.apply(CLOSED)
                : pick.apply(OPEN) + pick.apply(MOVEMENTS) + "population.sessions = 3\npriors.phi = 'beta(7, 4)'\n";
        return population + PARTS.stream().map(pick).collect(Collectors.joining())
                + "priors.sigma = 'lognormal(-0.4, 0.2)'\npriors.lambda0 = 'lognormal(-1, 0.3)'";
    }

    private static void compare(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String model = model(random);
        try (Scr scr = Scr.create()) {
            SimulatedData data = scr.workspace()
                    .simulator(ModelSource.of(TomlReader.parse(model, "m"), Path.of(""), Designs.small()))
                    .drawFromPrior(random);
            Result integrated = scr.fit(data)
                    .sampler("integrated")
                    .seed(seed)
                    .chains(1)
                    .draws(500)
                    .run();
            Result lives = scr.fit(data)
                    .sampler("whole-lives")
                    .seed(seed)
                    .chains(1)
                    .warmup(200)
                    .draws(1500)
                    .run();
            assertThat(integrated.metadata().get("description").toString())
                    .as(model)
                    .contains("The sampler is 'integrated'");
            for (Estimate one : integrated.estimates().stream()
                    .filter(each -> each.topLevel() && each.sd() > 0)
                    .toList()) {
                Estimate other = lives.estimate(one.name());
                double error = Math.hypot(one.mcse(), other.mcse());
                assertThat(one.mean())
                        .as("the mean of %s in%n%s", one.name(), model)
                        .isCloseTo(other.mean(), within(MOST_STANDARD_ERRORS * error));
                assertThat(one.sd())
                        .as("the SD of %s in%n%s", one.name(), model)
                        .isCloseTo(other.sd(), within(MOST_STANDARD_ERRORS * error));
            }
        }
    }
}
