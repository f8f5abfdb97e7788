package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static scr.app.FitCommandTest.assertRefused;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.analysis.Findings;
import scr.api.data.Column;
import scr.api.data.Table;
import scr.api.result.Result;
import scr.core.Scr;
import scr.support.io.WrittenCsv;

/** Predictions and regions, from one fit of two far-apart sites without M. */
class PredictCommandTest {
    @TempDir
    static Path root;

    private static Path run;

    @BeforeAll
    static void fit() throws IOException {
        StringBuilder detectors = new StringBuilder("detector,x,y\n");
        StringBuilder effort = new StringBuilder("detector,session,effort\n");
        for (int k = 0; k < 50; k++) {
            detectors.append("d" + k + "," + (100 * (k % 5) + 9_000_000 * (k / 25)) + "," + 100 * (k / 5 % 5) + "\n");
            effort.append("d" + k + "," + (k < 25 ? "ash" : "elm") + ",4\n");
        }
        Files.writeString(root.resolve("detectors.csv"), detectors);
        Files.writeString(root.resolve("effort.csv"), effort);
        Files.writeString(root.resolve("sessions.csv"), "session,time,rain\nash,1,0\nelm,2,1\n");
        Path design = Files.writeString(root.resolve("design.toml"), """
habitat = { units = "m", buffer = 250, by-session = true, cell-size = 25 }
population = { type = "closed-poisson", area = "ha", sessions = "sessions.csv", density = "~ rain", traits.sex = "categorical(F, M)" }
survey.traps = { type = "count", detectors = "detectors.csv", effort = "effort.csv" }
truth = { density = 0.5, "density.rain" = 1, lambda0 = 0.3, sigma = 60, "sex.proportion" = 0.5 }
""");
        assertThat(scr("simulate", design, "--out", root.resolve("data"), "--seed", 1)
                        .err())
                .doesNotContain("error");
        run = root.resolve("run");
        scr(
                "fit",
                root.resolve("data/model.toml"),
                "--out",
                run,
                "--seed",
                1,
                "--chains",
                1,
                "--warmup",
                128,
                "--draws",
                128);
        scr("resume", run, "--draws", 256);
    }

    private static Path rectangles(String file, String... namesAndEdges) throws IOException {
        List<String> features = new ArrayList<>();
        for (String each : namesAndEdges) {
            features.add("""
{"type": "Feature", "properties": {"name": "%1$s"}, "geometry": {"type": "Polygon",
 "coordinates": [[[%2$s, %3$s], [%4$s, %3$s], [%4$s, %5$s], [%2$s, %5$s], [%2$s, %3$s]]]}}""".formatted((Object[]) each.split(" ")));
        }
        return Files.writeString(
                root.resolve(file), "{\"type\": \"FeatureCollection\", \"features\": " + features + "}");
    }

    private static double mean(double[][] draws, DoubleUnaryOperator function) {
        return Arrays.stream(draws[0]).map(function).average().orElseThrow();
    }

    @Test
    void eachSessionHasItsOwnHabitatAndMaps() throws IOException {
        try (Scr scr = Scr.create()) {
            Result result = scr.open(run);
            double hectares = result.habitat().of("elm").area() / 1e4;
            assertThat(hectares).isCloseTo(16 + 40 + Math.PI * 6.25, withinPercentage(2));
            assertThat(result.habitat().area() / 1e4).isCloseTo(2 * hectares, withinPercentage(1));
            assertThat(result.estimate("N[elm]").mean()
                            / result.estimate("D[elm]").mean())
                    .isCloseTo(hectares, withinPercentage(1e-4));
            assertThat(result.estimate("density.rain").mean()).isCloseTo(1, within(0.6));
            assertThat(Files.readAllLines(run.resolve("surfaces/density.csv")))
                    .hasSize(1 + result.habitat().cells());
            assertThat(run.resolve("surfaces/density-session-2.tif")).exists();
            assertThat(run.resolve("report.html"))
                    .content()
                    .contains(
                            "Abundance by session",
                            "expected density, animals per ha",
                            Math.round(hectares * 10) / 10.0 + " ha");
            assertThat(result.warnings()).noneMatch(text -> text.contains("failed"));
        }
    }

    @Test
    void ratesContrastsAndHomeRangesAreThoseOfTheDraws() {
        try (Scr scr = Scr.create()) {
            Result result = scr.open(run);
            Findings density =
                    scr.analysis("predict", result).with("rate", "density").run();
            assertThat(density.table("predictions").column("mean").number(1))
                    .isCloseTo(result.estimate("D.expected[elm]").mean(), withinPercentage(1e-4));
            assertThat(density.table("contrasts").column("mean").number(1))
                    .isCloseTo(mean(result.draws("density.rain"), Math::exp), withinPercentage(1e-4));
            Table range = scr.analysis("predict", result)
                    .with("rate", "home-range")
                    .run()
                    .table("predictions");
            assertThat(range.column("mean").number(0))
                    .isCloseTo(mean(result.draws("sigma"), sigma -> 18.823e-4 * sigma * sigma), withinPercentage(0.3));
        }
    }

    @Test
    void aRegionBeyondTheHabitatHasItsExpectedAbundance() throws IOException {
        try (Scr scr = Scr.create()) {
            Result result = scr.open(run);
            Findings park = scr.analysis("predict", result)
                    .with("region", rectangles("park.geojson", "park -1000 -1000 1000 1000"))
                    .run();
            assertThat(park.table("predictions").column("mean").number(0))
                    .isCloseTo(400 * result.estimate("D.expected[ash]").mean(), withinPercentage(0.01));
            assertThat(park.warnings()).anyMatch(text -> text.contains("81% of 'park' lies outside the habitat"));
        }
    }

    @Test
    void badRequestsAreRefusedAndFarValuesDrawAWarning() throws IOException {
        assertRefused(scr("predict", run, "densty"), "Did you mean 'density'?");
        assertRefused(scr("predict", run, "density", "--at", "x=1"), "depends on 'rain', which is not given");
        assertRefused(scr("predict", run, "density", "--at", "session=oak"), "no level 'oak'");
        assertRefused(scr("predict", run, "density", "--at", "rain=wet"), "'wet'");
        Path table = Files.writeString(root.resolve("new.csv"), "name,rain\n=1+1,0\nflood,5\n");
        Path out = root.resolve("out.csv");
        assertThat(scr("predict", run, "density", "--table", table, "--csv", out)
                        .err())
                .contains("rain = 5 lies outside the data");
        assertThat(out).content().contains("density,'=1+1,0,");
        assertRefused(scr("predict", run, "density", "--csv", out), "exists already");
    }

    @Test
    void regionsShareTheAnimalsByCentreOrByUse() throws IOException {
        Path halves = rectangles("halves.geojson", "west -2000 -2000 130 2000", "east 130 -2000 2000 2000");
        for (String weight : List.of("centre", "use")) {
            assertThat(scr("report", run, "--regions", halves, "--weight", weight)
                            .err())
                    .contains("covers only", "'west'");
            Table totals = WrittenCsv.read(run.resolve("regions.csv"), "regions");
            assertThat(totals.column("share").number(0) + totals.column("share").number(2))
                    .isCloseTo(1, within(1e-6));
            assertThat(totals.column("p_below_first").number(1)).isEqualTo(1);
            Table bySex = WrittenCsv.read(run.resolve("regions-by-trait.csv"), "regions");
            assertThat(bySex.column("mean").number(0) + bySex.column("mean").number(2))
                    .isCloseTo(totals.column("mean").number(0), within(1e-6));
            Column draws =
                    WrittenCsv.read(run.resolve("regions-draws.csv"), "regions").column("abundance");
            assertThat(draws.number(0) % 1 == 0).isEqualTo(weight.equals("centre"));
        }
    }
}
