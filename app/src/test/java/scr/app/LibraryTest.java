package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.data.Table;
import scr.api.model.DistanceFunction;
import scr.api.model.Kernels;
import scr.api.model.Rate;
import scr.api.result.Output;
import scr.api.result.Progress;
import scr.api.result.Result;
import scr.api.result.SurfaceEstimate;
import scr.core.Fit;
import scr.core.Scr;

class LibraryTest {
    private Workbench bench;

    /** A half-normal whose logarithm is multiplied by a function of the number of calls. */
    private static final class Bell implements DistanceFunction {
        private final AtomicInteger calls = new AtomicInteger();
        private final IntToDoubleFunction factor;

        Bell(IntToDoubleFunction factor) {
            this.factor = factor;
        }

        @Override
        public String name() {
            return "bell";
        }

        @Override
        public String summary() {
            return "A test's half-normal.";
        }

        @Override
        public List<Rate> rates(double spacing) {
            return List.of(Rate.positive("sigma", "the bell's width", spacing, 2));
        }

        @Override
        public void logShape(double[] theta, double[] distances, int n, Kernels kernels) {
            double scale = -0.5 / (theta[0] * theta[0]) * factor.applyAsDouble(calls.incrementAndGet());
            for (int k = 0; k < n; k++) {
                distances[k] *= distances[k] * scale;
            }
        }
    }

    private static final class Failing implements Output {
        @Override
        public String name() {
            return "failing";
        }

        @Override
        public String summary() {
            return "Writes nothing.";
        }

        @Override
        public List<String> files() {
            return List.of("extra.txt");
        }

        @Override
        public void write(Result result, Path folder) {
            throw new IllegalStateException("no ink");
        }
    }

    @BeforeEach
    void simulate(@TempDir Path root) throws IOException {
        bench = new Workbench(root);
    }

    private static Fit brief(Fit fit) {
        return fit.seed(1).chains(2).warmup(100).draws(128);
    }

    private static Table table(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Table.Builder table = Table.builder("memory", lines.get(0).split(","));
        lines.stream()
                .skip(1)
                .forEach(line -> table.row((Object[]) line.replace("'", "").split(",")));
        return table.build();
    }

    @Test
    void filesTablesAndFoldersGiveTheSameDrawsEvenAtOnce() throws IOException {
        Map<String, Table> tables = Map.of(
                "detectors.csv", table(bench.model.resolveSibling("detectors.csv")),
                "captures.csv", table(bench.model.resolveSibling("traps-captures.csv")));
        try (Scr scr = Scr.create()) {
            var other = CompletableFuture.supplyAsync(
                    () -> brief(scr.fit(bench.model)).run());
            double[][] fromTables =
                    brief(scr.fit(Workbench.MODEL, tables)).run().draws("sigma");
            assertThat(other.join().draws("sigma")).isDeepEqualTo(fromTables);

            brief(scr.fit(Workbench.MODEL, tables)).draws(50).into(bench.run).run();
            scr.resume(bench.run).draws(128).run();
            Result reopened = scr.open(bench.run);
            assertThat(reopened.draws("sigma")).isDeepEqualTo(fromTables);
            assertThat(reopened.estimates()).isEqualTo(other.join().estimates());
            assertThat(reopened.surfaces().get(0).mean(3))
                    .isEqualTo(other.join().surfaces().get(0).mean(3));
            assertThatThrownBy(() -> reopened.estimate("sigam")).hasMessageContaining("Did you mean 'sigma'?");
        }
    }

    @Test
    void theDensitySurfaceAveragesToDensity() {
        try (Scr scr = Scr.create()) {
            Result result = brief(scr.fit(bench.model)).run();
            SurfaceEstimate density = result.surfaces().get(0);
            double mean = IntStream.range(0, density.places())
                    .mapToDouble(density::mean)
                    .average()
                    .orElseThrow();
            assertThat(mean)
                    .isCloseTo(
                            result.estimate("D").mean(),
                            within(result.estimate("D").sd() / 3));
        }
    }

    @Test
    void aCancelledFitCanBeResumed() {
        try (Scr scr = Scr.create()) {
            List<Progress> heard = new ArrayList<>();
            Fit fit = brief(scr.fit(bench.model))
                    .into(bench.run)
                    .onProgress(heard::add)
                    .cancelWhen(() -> !heard.isEmpty());
            assertThatThrownBy(fit::run).isInstanceOf(CancellationException.class);
            assertThat(heard.get(0).phase()).isEqualTo(Progress.Phase.WARMUP);
            assertThatThrownBy(() -> scr.open(bench.run)).hasMessageContaining("has not finished");
            assertThat(scr.resume(bench.run).run().draws("N"))
                    .isDeepEqualTo(brief(scr.fit(bench.model)).run().draws("N"));
        }
    }

    @Test
    void anExtensionGivenByInstanceIsUsed() throws IOException {
        bench.edit(bench.model, "half-normal", "bell");
        try (Scr scr = Scr.create(new Bell(call -> 4))) {
            assertThat(brief(scr.fit(bench.model)).run().estimate("sigma").mean())
                    .isCloseTo(2 * 70, within(30.0));
        }
    }

    @Test
    void anExceptionOrNanFromAPluginStopsTheRunAndNamesIt() throws IOException {
        bench.edit(bench.model, "half-normal", "bell");
        try (Scr scr = Scr.create(new Bell(call -> call < 5000 ? 1 : Integer.parseInt("boom")))) {
            assertThatThrownBy(brief(scr.fit(bench.model))::run)
                    .hasMessageContainingAll("The plugin '(by instance)' failed", "boom");
        }
        try (Scr scr = Scr.create(new Bell(call -> call < 5000 ? 1 : Double.NaN))) {
            assertThatThrownBy(brief(scr.fit(bench.model))::run)
                    .hasMessageContainingAll("'bell' of the plugin '(by instance)'", "NaN");
        }
    }

    @Test
    void aFailingOutputCostsNoResult() {
        try (Scr scr = Scr.create(new Failing())) {
            assertThat(brief(scr.fit(bench.model)).into(bench.run).run().warnings())
                    .anyMatch(text -> text.contains("no ink"));
            assertThat(scr.open(bench.run).draws("N")[1]).hasSize(128);
        }
    }
}
