package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.app.Workbench.Outcome;

class ForecastCommandTest {
    private static final String MODEL = """
            habitat = { units = "m", grid = "habitat.csv" }
            population = { type = "open", sessions = "sessions.csv", augment = 60 }
            survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
            truth.N = 20
            priors.p0 = "fixed(0.5)"
            priors.sigma = "fixed(70)"
            """;
    private static final String PER_CAPITA = """
            recruitment.type = "per-capita"
            priors.gamma = "fixed(0.4)"
            """;

    @TempDir
    private Path root;

    private Path run;

    /** Simulates and briefly fits a study on 4 by 4 hectares, whose eastern half is wet. */
    private void fit(String keys) throws IOException {
        StringBuilder detectors = new StringBuilder("detector,x,y\n");
        StringBuilder habitat = new StringBuilder("x,y,wet\n");
        for (int k = 0; k < 16; k++) {
            String place = (50 + 100 * (k % 4)) + "," + (50 + 100 * (k / 4));
            detectors.append("d" + k + "," + place + "\n");
            habitat.append(place + "," + k % 4 / 2 + "\n");
        }
        file("detectors.csv", detectors.toString());
        file("habitat.csv", habitat.toString());
        file("sessions.csv", "session,snow\n2020,10\n2021,20\n2022,30\n");
        Outcome simulated =
                scr("simulate", file("design.toml", MODEL + keys), "--out", root.resolve("data"), "--seed", 1);
        assertThat(simulated.code()).as(simulated.err()).isZero();
        run = root.resolve("run");
        Path model = root.resolve("data/model.toml");
        Outcome fit = scr("fit", model, "--out", run, "--seed", 1, "--chains", 1, "--warmup", 40, "--draws", 64);
        assertThat(fit.code()).as(fit.err()).isIn(0, 3);
    }

    @Test
    void twoForecastsAtOnceGetAFolderEach() throws IOException {
        fit(PER_CAPITA + "priors.phi = 'fixed(0.9)'");
        List<CompletableFuture<Outcome>> both = Stream.of(2, 3)
                .map(years -> CompletableFuture.supplyAsync(
                        () -> tryForecast("--sessions", years), task -> new Thread(task).start()))
                .toList();
        both.forEach(
                each -> assertThat(each.join().code()).as(each.join().err()).isZero());
        assertThat(List.of(growth(run.resolve("forecasts/1")).length, growth(run.resolve("forecasts/2")).length))
                .containsExactlyInAnyOrder(3, 4);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(root.resolve(name), text);
    }

    private Outcome tryForecast(Object... options) {
        return scr(Stream.concat(Stream.of("forecast", run), Arrays.stream(options))
                .toArray());
    }

    private Path forecast(String name, Object... options) {
        Outcome outcome = tryForecast(
                Stream.concat(Stream.of("--name", name), Arrays.stream(options)).toArray());
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return run.resolve("forecasts").resolve(name);
    }

    private static double[] column(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    /** Returns mean abundance at each step over that at step 0. */
    private static double[] growth(Path folder) throws IOException {
        double[] means = column(folder.resolve("summary.csv"), "mean");
        return Arrays.stream(means).map(mean -> mean / means[0]).toArray();
    }

    @Test
    void perCapitaGrowthIsABranchingProcessThatPassesM() throws IOException {
        fit(PER_CAPITA + "priors.phi = 'fixed(0.9)'");
        Path folder = forecast("a", "--sessions", 6, "--draws", 1000, "--below", "40,1");
        assertThat(growth(folder)[6]).isCloseTo(Math.pow(1.3, 6), withinPercentage(2));
        assertThat(column(folder.resolve("summary.csv"), "q2.5")[6]).isGreaterThan(60);

        double[] now = column(folder.resolve("draws.csv"), "N[2022]");
        double[] next = column(folder.resolve("draws.csv"), "N[2023]");
        double variance = IntStream.range(0, now.length)
                .mapToDouble(k -> Math.pow(next[k] - 1.3 * now[k], 2) / now[k])
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(0.9 * 0.1 + 0.4, withinPercentage(15));
        assertThat(column(folder.resolve("risk.csv"), "p_below")[1])
                .isEqualTo(Arrays.stream(next).filter(n -> n < 40).count() / 1000.0);
        assertThat(column(folder.resolve("risk.csv"), "p_ever_below")).startsWith(1, 1);

        // Each cell is 0.01 square kilometres.
        double mapped = Arrays.stream(column(folder.resolve("density.csv"), "mean"))
                        .limit(16)
                        .sum()
                / 100;
        assertThat(mapped).isCloseTo(Arrays.stream(next).average().orElseThrow(), within(1e-3));

        assertThat(growth(forecast("b", "--sessions", 1, "--interval", 2))[1]).isCloseTo(0.81 + 0.8, within(0.02));
        assertThat(growth(forecast("c", "--sessions", 9, "--draws", 20, "--set", "gamma=2.1"))[9])
                .isCloseTo(Math.pow(3, 9), withinPercentage(10));
    }

    @Test
    void entryRecruitmentRepeatsThePastRecruitsPerAnimal() throws IOException {
        fit("priors.phi = 'fixed(0.7)'\npriors.gamma = 'fixed(0.3)'");
        Path draws = run.resolve("draws.csv");
        double perAnimal = 0;
        for (int year = 2020; year < 2022; year++) {
            double[] alive = column(draws, "N[" + year + "]");
            double[] recruits = column(draws, "recruits[" + year + "]");
            perAnimal += IntStream.range(0, 64)
                            .mapToDouble(k -> recruits[k] / alive[k])
                            .sum()
                    / 128;
        }
        assertThat(growth(forecast("a", "--sessions", 1))[1]).isCloseTo(0.7 + perAnimal, within(0.02));
        assertThat(growth(forecast("b", "--sessions", 1, "--scale", "recruits=0"))[1])
                .isCloseTo(0.7, within(0.01));
        assertThat(tryForecast("--set", "gamma=0.1").err()).contains("--scale recruits=");
    }

    @Test
    void hazardsAndCovariatesCanBeChanged() throws IOException {
        fit(PER_CAPITA + """
                survival = { type = "hazards", causes = { hunting = "~ wet", cold = "~ snow" } }
                priors.hunting = "fixed(0.1)"
                priors."hunting.wet" = "fixed(1)"
                priors.cold = "fixed(0.05)"
                priors."cold.snow" = "fixed(0.05)"
                """);
        Path snow = file("snow.csv", "session,snow\n2023,60\n");
        double[] cold = growth(forecast("a", "--sessions", 2, "--covariates", snow, "--scale", "hunting=0"));
        // The first step starts from the study's last session, whose snow is known.
        assertThat(cold[1]).isCloseTo(0.4 + Math.exp(-0.05 * Math.exp(1.5)), within(0.012));
        assertThat(cold[2] / cold[1]).isCloseTo(0.4 + Math.exp(-0.05 * Math.exp(3)), within(0.012));

        Path flood =
                file("flood.csv", Files.readString(root.resolve("habitat.csv")).replaceAll(",[01]\n", ",2\n"));
        assertThat(growth(forecast("b", "--sessions", 1, "--covariates", flood, "--set", "cold=0"))[1])
                .isCloseTo(0.4 + Math.exp(-0.1 * Math.exp(2)), within(0.012));

        Outcome gap = tryForecast("--sessions", 3, "--covariates", snow);
        assertThat(gap.code()).isEqualTo(2);
        assertThat(gap.err()).contains("no row for the future session 2024");
        assertThat(tryForecast("--covariates", file("typo.csv", "snwo\n1\n")).err())
                .contains("Did you mean 'snow'");
        assertThat(tryForecast("--scale", "huntin=2").err()).contains("Did you mean 'hunting'");
    }

    @Test
    void futureCovariatesKeepTheStudysScale() throws IOException {
        fit(PER_CAPITA + """
                survival.phi = "~ scale(snow)"
                priors.phi = "fixed(0.8)"
                priors."phi.scale(snow)" = "fixed(-1)"
                """);
        // Were the scale taken from the future value, which never varies, survival would stay at 0.8.
        double[] means = growth(forecast("a", "--sessions", 1, "--covariates", file("snow.csv", "snow\n1000\n")));
        assertThat(means[1]).isCloseTo(0.4, within(0.012));
    }

    @Test
    void densityDependenceLevelsOffAndRecruitsFollowTheirRate() throws IOException {
        fit("""
                recruitment = { type = "per-capita", gamma = "~ wet + competition()" }
                priors.phi = "fixed(0.5)"
                priors.gamma = "fixed(0.1)"
                priors."gamma.wet" = "fixed(3)"
                priors."gamma.competition" = "fixed(-0.3)"
                """);
        Path folder = forecast("a", "--sessions", 16, "--draws", 30);
        assertThat(growth(folder)[16] / growth(folder)[12]).isCloseTo(1, within(0.2));
        double[] density = column(folder.resolve("density.csv"), "mean");
        double[] byHalf = new double[2];
        IntStream.range(15 * 16, 16 * 16).forEach(k -> byHalf[k % 4 / 2] += density[k]);
        assertThat(byHalf[1]).isGreaterThan(2 * byHalf[0]);
    }

    @Test
    void forecastsAreSeededVersionedAndNeverOverwritten() throws IOException {
        fit(PER_CAPITA + "priors.phi = 'fixed(0.6)'\nmovement.type = 'natal'\npriors.tau = 'fixed(50)'");
        assertThat(tryForecast("--draws", 50).out()).contains("N[2027]", "P(N<1)");
        tryForecast("--draws", 50);
        Path first = run.resolve("forecasts/1");
        assertThat(run.resolve("forecasts/2/draws.csv")).hasSameTextualContentAs(first.resolve("draws.csv"));
        assertThat(Files.readString(first.resolve("forecast.json")))
                .containsSubsequence("\"format\" : \"scr-forecast\"", "\"version\" : 1", "\"sessions\"", "\"risks\"");
        assertThat(Files.readString(first.resolve("summary.csv")))
                .startsWith("session,step,mean,sd,q2.5,q50,q97.5\n2022,0,");
        for (String bad :
                List.of("--name=1", "--name=../x", "--sessions=0", "--set=phi=2", "--scale=phi=2", "--set=p0=0.1")) {
            Outcome refused = tryForecast(bad);
            assertThat(refused.code()).as(bad).isEqualTo(2);
            assertThat(refused.err()).doesNotContain("Exception");
        }
    }

    @Test
    void aClosedPopulationHasNoFuture() throws IOException {
        Workbench bench = new Workbench(root);
        bench.fitBriefly(bench.run);
        Outcome refused = scr("forecast", bench.run);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("Fit an open population");
    }
}
