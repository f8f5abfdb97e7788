package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static scr.app.Workbench.scr;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import scr.api.Extension;
import scr.api.model.Parameter;
import scr.api.result.Band;
import scr.api.result.CurveEstimate;
import scr.api.result.ReportSection;
import scr.api.result.Result;
import scr.core.Scr;

class ReportCommandTest {
    private static final String MARKUP = "</script><b>";

    @TempDir
    static Path root;

    private static Workbench bench;

    /** Fits a model whose detection and density vary, on a grid whose halves have names that could do harm. */
    @BeforeAll
    static void fit() throws IOException {
        bench = new Workbench(root);
        StringBuilder grid = new StringBuilder("x,y,half,slope\n");
        for (int k = 0; k < 100; k++) {
            int x = -200 + 100 * (k % 10);
            grid.append(x + "," + (-200 + 100 * (k / 10)) + "," + (x < 250 ? MARKUP : "=1+1") + "," + k / 10 + "\n");
        }
        Files.writeString(bench.model.resolveSibling("grid.csv"), grid);
        String model = Files.readString(bench.model).replaceFirst("buffer = .*", "grid = \"grid.csv\"");
        Files.writeString(bench.model, model.substring(0, model.lastIndexOf("[truth]")));
        bench.edit(bench.model, "[detection]", "[detection]\np0 = \"~ re(detector)\"");
        bench.edit(bench.model, "[population]", "[population]\ndensity = \"~ scale(slope)\"");
        Workbench.Outcome outcome = bench.fitBriefly(bench.run);
        assertThat(bench.run.resolve("report.html")).as(outcome.err()).exists();
    }

    private static String read(String file) throws IOException {
        return Files.readString(bench.run.resolve(file));
    }

    private static Result open(Extension... more) {
        return Scr.create(more).open(bench.run);
    }

    private static double regionalSum() throws IOException {
        return read("regions.csv")
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[3]))
                .sum();
    }

    private static double storedAbundance() {
        Result run = open();
        double[] sum = {0};
        run.fitted()
                .visitStates(
                        run.fitted().states(),
                        () -> sum[0] += run.fitted().lives().alive(0));
        return sum[0] / run.fitted().states();
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        assertThat(scr("report", bench.run, "--reset", "--regions", "half", "--animals")
                        .code())
                .isZero();
        String html = read("report.html");
        assertThat(html)
                .contains("&lt;/script&gt;&lt;b&gt;", "=1+1")
                .doesNotContain(MARKUP)
                .containsOnlyOnce("</script>");
        assertThat(read("regions.csv")).contains("\n'=1+1,", "\n" + MARKUP + ",");
        assertThat(read("surfaces/p0.csv")).contains("\n'=1+1,");
        try (Stream<Path> files = Files.walk(bench.run)) {
            for (Path file : files.filter(
                            f -> f.toString().endsWith(".csv") && !f.startsWith(bench.run.resolve("inputs")))
                    .toList()) {
                assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern("(?m)(^|,)\"?=");
            }
        }
        List<String> figures = Pattern.compile("<svg xmlns.*?</svg>(?=<figcaption)")
                .matcher(html)
                .results()
                .map(match -> match.group())
                .toList();
        assertThat(figures).hasSizeGreaterThan(10);
        for (String figure : figures) {
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(figure)));
        }
    }

    @Test
    void regionsAddUpWhetherCellsOrPolygonsAndAreRemembered() throws IOException {
        assertThat(scr("report", bench.run, "--reset", "--regions", "half").code())
                .isZero();
        assertThat(regionalSum()).isCloseTo(storedAbundance(), within(1e-6));
        String west = read("regions.csv")
                .lines()
                .filter(row -> row.startsWith(MARKUP))
                .findFirst()
                .orElseThrow();

        Path file = polygon("west.geojson", -300, 250);
        assertThat(scr("report", bench.run, "--regions", file + "#unit").code()).isZero();
        Files.delete(file);
        Files.delete(bench.run.resolve("regions.csv"));
        assertThat(scr("report", bench.run).code()).isZero();
        assertThat(read("regions.csv")).contains(west.replace(MARKUP, "West"));

        assertThat(scr("report", bench.run, "--reset").code()).isZero();
        assertThat(bench.run.resolve("regions.csv")).doesNotExist();
    }

    private static Path polygon(String name, int from, int to) throws IOException {
        return Files.writeString(root.resolve(name), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"unit": "West"},
                 "geometry": {"type": "Polygon", "coordinates": [[[%d,-300],[%d,-300],[%d,900],[%d,900],[%d,-300]]]}}]}
                """.formatted(from, to, to, from, from));
    }

    @Test
    void readsTheFirstFormatOfOptions() throws IOException {
        Files.writeString(bench.run.resolve("report.json"), """
                {"format": "scr-report-options", "format_version": 1, "column": "", "animals": true, "replicates": 20,
                 "polygons": [{"name": "all", "rings": [[-999.0, -999.0, 999.0, -999.0, 999.0, 999.0, -999.0, 999.0]]}]}
                """);
        assertThat(scr("report", bench.run).code()).isZero();
        Result run = open();
        assertThat(regionalSum()).isCloseTo(storedAbundance(), within(1e-6));
        assertThat(read("checks.csv")).endsWith(",20\n");
        assertThat(read("animals.csv").lines())
                .hasSize(1 + run.fitted().states() * run.fitted().lives().seen());
    }

    @Test
    void refusesRegionsThatAreNotThere() throws IOException {
        Workbench.Outcome misspelt = scr("report", bench.run, "--regions", "halv");
        assertThat(misspelt.code()).isEqualTo(2);
        assertThat(misspelt.err()).contains("'half'");
        Workbench.Outcome far = scr("report", bench.run, "--regions", polygon("far.geojson", 5000, 6000));
        assertThat(far.code()).isEqualTo(2);
        assertThat(far.err()).contains("touches the habitat");
        assertThat(scr("report", bench.run, "--regions", root.resolve("absent.geojson"))
                        .code())
                .isEqualTo(2);
    }

    @Test
    void writesTheSameReportAgain() throws IOException {
        Path folder = root.resolve("again");
        bench.fitBriefly(folder);
        String first = Files.readString(folder.resolve("report.html"));
        Files.delete(folder.resolve("report.html"));
        assertThat(scr("report", folder).code()).isZero();
        assertThat(Files.readString(folder.resolve("report.html"))).isEqualTo(first);
    }

    @Test
    void anEffectFollowsItsSlopeThroughATransformation() {
        Result run = open();
        Parameter slope = run.fitted().parameters().stream()
                .filter(each -> each.name().startsWith("density."))
                .findFirst()
                .orElseThrow();
        double[] sum = {0};
        // The covariate runs from 0 to 9, with mean 4.5 and, over 100 cells, this SD.
        double sd = Math.sqrt(8.25 * 100 / 99);
        run.fitted().visitStates(100, () -> sum[0] += Math.exp(slope.value() * 4.5 / sd));
        CurveEstimate effect = run.curves().get(1);
        Band last = effect.points().get(effect.points().size() - 1);
        assertThat(effect.argument()).isEqualTo("slope");
        assertThat(last.x()).isEqualTo(9);
        assertThat(last.centre()).isCloseTo(sum[0] / Math.min(100, run.fitted().states()), within(1e-6));
    }

    private record Section(String name, Consumer<Page> content) implements ReportSection {
        @Override
        public String summary() {
            return "A test.";
        }

        @Override
        public String title() {
            return "About " + name;
        }

        @Override
        public void write(Result result, Page page) {
            content.accept(page);
        }
    }

    @Test
    void pluginsAddSectionsAndABrokenOneCostsOnlyItsOwn() throws IOException {
        Result run = open(
                new Section("sound", page -> page.paragraph("a < b")),
                new Section("silent", page -> {}),
                new Section("broken", page -> page.table(List.of("a", "b"), List.of(List.of("short")))));
        Files.deleteIfExists(bench.run.resolve("report.json"));
        assertThat(run.fitted().rewriteFiles(() -> {}, Assertions::fail)).contains("report.html");
        assertThat(read("report.html"))
                .contains("About sound", "a &lt; b", "'broken' failed", "Papers to cite")
                .doesNotContain("About silent");
    }
}
