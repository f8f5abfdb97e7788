package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.result.FittedModel;
import scr.api.result.MarginalLikelihood;
import scr.api.result.Summary;
import scr.core.Scr;
import scr.plugin.compare.Waic;

class CompareCommandTest {
    private static final String OPEN = """
            population.type = "open"
            population.sessions = 3
            movement.type = "gaussian"
            priors = { tau = "lognormal(-0.3, 0.2)", sigma = "lognormal(-0.3, 0.2)" }
            """;

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeDetectors() throws IOException {
        String rows = IntStream.range(0, 16)
                .mapToObj(j -> j + "," + GridLikelihood.x(j) + "," + GridLikelihood.y(j) + "," + j % 2)
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("detectors.csv"), "detector,x,y,bait\n" + rows);
    }

    /** Writes the captures of 14 animals that each keep near one detector; returns {session, detector} by animal. */
    private Map<String, List<int[]>> writeCaptures(int sessions, long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, List<int[]>> histories = new TreeMap<>();
        StringBuilder text = new StringBuilder("individual,session,detector,occasion\n");
        for (int i = 0; i < 14; i++) {
            int home = random.nextInt(16);
            for (int k = 0; k < sessions * 16 * GridLikelihood.OCCASIONS; k++) {
                int j = k % 16;
                int t = k / 16 / GridLikelihood.OCCASIONS;
                double distance = Math.hypot(
                        GridLikelihood.x(j) - GridLikelihood.x(home), GridLikelihood.y(j) - GridLikelihood.y(home));
                if ((i + t) % 4 != 3 && random.nextDouble() < 0.3 * Math.exp(-distance * distance)) {
                    histories.computeIfAbsent("a" + i, id -> new ArrayList<>()).add(new int[] {t, j});
                    text.append("a%s,%s,%s,%s\n".formatted(i, t + 1, j, 1 + k / 16 % GridLikelihood.OCCASIONS));
                }
            }
        }
        Files.writeString(folder.resolve("captures.csv"), text);
        return histories;
    }

    private int scr(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private String fit(String name, int augment, String settings, String... options) throws IOException {
        Path model = Files.writeString(folder.resolve(name + ".toml"), """
                habitat.bounds = [0, 0, 6, 6]
                survey.a = { type = "proximity", detectors = "detectors.csv", captures = "captures.csv", occasions = 2 }
                sampling = { seed = 1, chains = 1, warmup = 200, draws = 100, thin = 3 }
                population.augment = %s
                %s
                """.formatted(augment, settings));
        String run = folder.resolve(name).toString();
        assertThat(scr(Stream.concat(Stream.of("fit", model.toString(), "--out", run), Stream.of(options))
                        .toArray(String[]::new)))
                .as(err::toString)
                .isIn(Exit.DONE, Exit.NOT_CONVERGED);
        return run;
    }

    private static List<Map<String, String>> rows(Path csv) throws IOException {
        List<String[]> lines =
                Files.readAllLines(csv).stream().map(line -> line.split(",")).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> lines.get(0)[k], k -> cells[k])))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void integratedWaicMatchesTheForwardAlgorithmOnAGrid(int sessions) throws IOException {
        Map<String, List<int[]>> histories = writeCaptures(sessions, 1);
        String run = fit("run", 60, sessions == 1 ? "" : OPEN);
        Waic expected = new Waic(histories.size());
        for (Map<String, String> draw : rows(Path.of(run, "draws.csv"))) {
            Map<String, Double> theta = Stream.of("psi", "p0", "sigma", "tau", "phi", "gamma")
                    .filter(draw::containsKey)
                    .collect(Collectors.toMap(name -> name, name -> Double.parseDouble(draw.get(name))));
            expected.add(new GridLikelihood(theta, sessions).logs(histories.values()));
        }
        Path scores = folder.resolve("scores.csv");
        assertThat(scr("compare", run, "--csv", scores.toString()))
                .as(err::toString)
                .isZero();
        Map<String, String> waic = rows(scores).get(1);
        assertThat(waic).containsEntry("criterion", "waic");
        assertThat(Double.parseDouble(waic.get("score")))
                .isCloseTo(-2 * Arrays.stream(expected.elpd()).sum(), within(0.5));
        assertThat(Double.parseDouble(waic.get("parameters")))
                .isCloseTo(Arrays.stream(expected.penalties()).sum(), within(0.1));
    }

    @Test
    void theBetterModelComesFirstWhateverItsM() throws IOException {
        writeCaptures(1, 1);
        String wrong = fit("wrong", 60, "priors.sigma = 'fixed(3)'");
        String right = fit("right", 80, "detection.p0 = '~ re(bait)'");
        assertThat(scr("compare", wrong, right)).as(err::toString).isZero();
        assertThat(out.toString()).containsSubsequence("PSIS-LOO", right, wrong, "WAIC", right, wrong, "Conditional");
        assertThat(err.toString()).contains("different M");
    }

    @Test
    void runsOnOtherDataAreRefusedByName() throws IOException {
        String animal = writeCaptures(1, 1).keySet().iterator().next();
        String first = fit("first", 60, "");
        Path captures = folder.resolve("captures.csv");
        List<String> lines = new ArrayList<>(Files.readAllLines(captures));
        Collections.reverse(lines.subList(1, lines.size()));
        Files.write(captures, lines);
        String reordered = fit("reordered", 60, "");
        Files.writeString(captures, String.join("\n", lines) + "\n" + animal + ",1,15,2\n");
        String other = fit("other", 60, "");
        assertThat(scr("compare", first, reordered, other)).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString()).contains(first, other, "'" + animal + "'").doesNotContain(reordered);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void dependentAnimalsGetOnlyTheConditionalWaic() throws IOException {
        writeCaptures(3, 1);
        String run = fit("run", 60, OPEN + "recruitment.type = 'per-capita'");
        assertThat(scr("compare", run)).isZero();
        assertThat(err.toString()).contains("not independent");
        assertThat(out.toString()).contains("Conditional WAIC").doesNotContain("PSIS-LOO");

        Path refused = folder.resolve("refused");
        assertThat(scr("fit", folder.resolve("run.toml").toString(), "--out", refused.toString(), "--method", "ml"))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString()).contains("maximum likelihood", "not independent");
        assertThat(refused).doesNotExist();
    }

    /**
     * With one free parameter the marginal likelihood is a sum over a grid, of likelihoods that fits at fixed values
     * give.
     */
    @Test
    void theMarginalLikelihoodIsThePriorMeanOfTheLikelihoodThatAicUses() throws IOException {
        writeCaptures(1, 1);
        String known = "priors.sigma = 'fixed(0.8)'\npriors.p0 = 'fixed(0.25)'\n";
        List<String> fixed = new ArrayList<>(List.of("compare"));
        for (int k = 0; k < 8; k++) {
            fixed.add(fit(
                    "psi" + k,
                    60,
                    known + "priors.psi = 'fixed(" + (k + 0.5) / 8 + ")'",
                    "--method",
                    "ml",
                    "--draws",
                    "4"));
        }
        Path aic = folder.resolve("aic.csv");
        fixed.addAll(List.of("--csv", aic.toString()));
        assertThat(scr(fixed.toArray(new String[0]))).as(err::toString).isZero();
        assertThat(rows(aic)).hasSize(8).allMatch(row -> row.get("criterion").equals("aic"));
        double mean = rows(aic).stream()
                .mapToDouble(row -> Math.exp(-Double.parseDouble(row.get("score")) / 2))
                .average()
                .orElseThrow();

        Path scores = folder.resolve("scores.csv");
        assertThat(scr("compare", fit("bayes", 60, known), "--csv", scores.toString()))
                .as(err::toString)
                .isZero();
        Map<String, String> marginal = rows(scores).get(3);
        assertThat(marginal).containsEntry("criterion", "log_marginal_likelihood");
        assertThat(Double.parseDouble(marginal.get("score"))).isCloseTo(Math.log(mean), within(0.1));
    }

    @Test
    void importanceSamplingStandsInWhereThereIsNoQuadrature() throws IOException {
        writeCaptures(1, 1);
        Path run = Path.of(fit("run", 60, ""));
        Function<Scr, Double> waic = scr -> scr.analysis("compare", scr.open(run))
                .run()
                .table("scores")
                .column("score")
                .number(1);
        try (Scr usual = Scr.create();
                Scr without = Scr.create(new NoLikelihood())) {
            assertThat(waic.apply(without))
                    .isCloseTo(waic.apply(usual), within(0.7))
                    .isNotEqualTo(waic.apply(usual));
        }
    }

    /** Takes the place of the bundled summary of that name. */
    private static final class NoLikelihood implements Summary<MarginalLikelihood> {
        @Override
        public String name() {
            return "marginal-likelihood";
        }

        @Override
        public String summary() {
            return "Yields nothing.";
        }

        @Override
        public Class<MarginalLikelihood> type() {
            return MarginalLikelihood.class;
        }

        @Override
        public List<MarginalLikelihood> summarise(FittedModel fit) {
            return List.of();
        }
    }
}
