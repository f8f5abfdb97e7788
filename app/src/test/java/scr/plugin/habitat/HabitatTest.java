package scr.plugin.habitat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.Extension;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.Habitat;
import scr.api.data.Table;
import scr.core.plugins.Registry;
import scr.core.spec.Section;
import scr.core.spec.TomlReader;

/** The habitat, as core builds it through the bundled formats. */
class HabitatTest {
    private static final List<Extension> EXTENSIONS = Registry.bundled().all(Extension.class);
    private static final String RASTER = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\nNODATA_value -9\n";

    private HabitatMaps landscape;

    @TempDir
    Path folder;

    @Test
    void boundsAreExact() {
        Habitat habitat = habitat("bounds = [-50, -50, 120, 169]", 0, 0);
        assertThat(habitat.isRectangle()).isTrue();
        assertThat(habitat.area()).isCloseTo(170 * 219, within(1e-6));
        assertThat(habitat.cellWidth() / habitat.cellHeight()).isCloseTo(1, within(0.02));
        assertThat(habitat.cellAt(120, 169)).isEqualTo(habitat.cells() - 1);
        assertThat(habitat.cellAt(120.001, 0)).isEqualTo(-1);
        assertThat(habitat.cellAt(Double.NaN, 0)).isEqualTo(-1);
    }

    @Test
    void aBufferIsTheUnionOfDiscsInAnyUnit() {
        Habitat metres = habitat("buffer = 700", 0, 0, 5000, 1000);
        assertThat(metres.area()).isCloseTo(2 * Math.PI * 700 * 700, withinPercentage(1));
        assertThat(metres.cellAt(2500, 500)).isEqualTo(-1);
        assertThat(habitat("buffer = 0.7", 0, 0, 5, 1).cells()).isEqualTo(metres.cells());
    }

    @Test
    void aPolygonKeepsItsHoleAndTrimsABuffer() throws IOException {
        write("p.geojson", "{\"coordinates\": [[[0,0],[1000,0],[0,1000]], [[100,100],[300,100],[300,300],[100,300]]]}");
        assertThat(habitat("polygon = 'p.geojson'", 50, 50).area()).isCloseTo(460_000, withinPercentage(1));
        assertThat(habitat("polygon = 'p.geojson'\nbuffer = 50", 0, 0).area())
                .isCloseTo(Math.PI * 625, withinPercentage(1));
    }

    @Test
    void gridsDoNotDependOnRowOrderOrRounding() throws IOException {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < 240; i++) {
            int cell = i % 120;
            int row = cell / 40;
            rows.add(
                    String.format(Locale.ROOT, "%.2f,%.2f,%d,%d,%d", cell % 40 / 3.0, row / 3.0, 1 + i / 120, cell, i));
        }
        Collections.shuffle(rows, new Random(1));
        write("g.csv", "x,y,session,slope,snow\n" + String.join("\n", rows));
        Habitat habitat = habitat("grid = 'g.csv'", 1, 0);
        assertThat(habitat.isRectangle()).isTrue();
        assertThat(habitat.cellWidth()).isCloseTo(1 / 3.0, within(1e-3));
        assertThat(habitat.covariateNames()).containsExactly("slope", "snow");
        assertThat(habitat.changesBySession("slope")).isFalse();
        assertThat(value(habitat, "slope", 47, "2")).isEqualTo("47");
        assertThat(value(habitat, "snow", 47, "2")).isEqualTo("167");
        assertThatThrownBy(() -> habitat.covariateRow("snow", 0, "3"))
                .hasMessageContaining("no values for session '3'");
    }

    @Test
    void aGridMayListOtherCellsInEachSession() throws IOException {
        Habitat union = grid("x,y,session,snow\n0,0,a,1\n1,0,a,2\n1,0,b,3\n2,0,b,4\n2,1,b,5\n");
        assertThat(union.cells()).isEqualTo(4);
        assertThat(union.cellsOf("b")).containsExactly(1, 2, 3);
        assertThat(union.of("b").cellAt(0, 0)).isEqualTo(-1);
        assertThat(union.of("b").area()).isEqualTo(3);
        assertThat(union.cellAt(2, 1)).isEqualTo(3);
        assertThat(union.cellAt(1, 1)).isEqualTo(-1);
        assertThat(Stream.of("a", "b")
                        .map(session -> union.covariate("snow").number(union.covariateRow("snow", 1, session))))
                .containsExactly(2.0, 3.0);
        Habitat far = grid("x,y,session\n0,0,a\n1,0,a\n0,1,a\n1,1,a\n90000,70000,b\n90001,70000,b\n");
        assertThat(far.cellAt(90001.2, 70000)).isEqualTo(5);
        assertThat(far.of("b").x(1)).isCloseTo(90001, within(1e-6));
        assertThatThrownBy(() -> union.of("c")).hasMessageContaining("Session 'c' has no habitat");
    }

    @Test
    void faultyGridsAreRefused() {
        String square = "x,y\n0,0\n1,0\n2,0\n3,0\n0,1\n1,1\n2,1\n3,1\n0,2\n0,3\n";
        assertThatThrownBy(() -> grid(square + "1.1,2\n"))
                .hasMessageContaining("g.csv:12: The centre (1.1, 2) is not on the grid");
        assertThatThrownBy(() -> grid(square + "1,1\n"))
                .hasMessageContaining("g.csv:12: The cell at (1, 1) is also on line 7");
        assertThatThrownBy(() -> grid(square + "9e9,1\n")).hasMessageContaining("limit is 16,000,000");
        assertThatThrownBy(() -> grid("x,y\n0,0\n1,0\n0,2\n1,2\n")).hasMessageContaining("not square");
    }

    @Test
    void theNearestCellIsTheOneThatASearchOfAllFinds() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        write(
                "m.asc",
                RASTER.replace("3", "60").replace(" 2", " 50")
                        + random.ints(3000, 0, 9)
                                .mapToObj(i -> i < 4 ? "1" : "-9")
                                .collect(Collectors.joining(" ")));
        Habitat habitat = habitat("grid = 'm.asc'", 5, 5);
        for (int i = 0; i < 500; i++) {
            double reach = i % 2 == 0 ? 400 : 1e5;
            double x = 300 + random.nextDouble(-reach, reach);
            double y = 250 + random.nextDouble(-reach, reach);
            Comparator<Integer> distance =
                    Comparator.comparingDouble(cell -> Math.hypot(habitat.x(cell) - x, habitat.y(cell) - y));
            assertThat(habitat.nearestCell(x, y))
                    .isEqualTo(IntStream.range(0, habitat.cells())
                            .boxed()
                            .min(distance)
                            .orElseThrow());
        }
    }

    @Test
    void zerosOfAMaskAreHabitatUnlessExcluded() throws IOException {
        write("m.asc", RASTER + "1 0 -9\n1 1 0");
        assertThat(habitat("grid = 'm.asc'", 5, 5).cells()).isEqualTo(5);
        assertThat(landscape.warnings()).singleElement().asString().contains("exclude = [0]");
        assertThat(habitat("grid = 'm.asc'\nexclude = [0]", 5, 5).cells()).isEqualTo(3);
        assertThat(landscape.warnings()).isEmpty();
    }

    @Test
    void covariatesComeFromMaps() throws IOException {
        write("a.asc", RASTER + "1 2 -9\n4 5 6");
        write("b.asc", RASTER + "7 7 7\n8 8 8");
        write(
                "p.geojson",
                "{\"properties\": {\"kind\": \"wood\"}, \"geometry\": {\"coordinates\": [[[0,0],[900,0],[0,900]]]}}");
        String maps = "cell-size = 10\ncovariates = {a = 'a.asc', kind = 'p.geojson#kind', park = 'p.geojson'}\n"
                + "covariates-by-session.snow = {2023 = 'a.asc', 2024 = 'b.asc'}\n";
        Habitat habitat = habitat(maps + "bounds = [0, 0, 20, 20]", 5, 5);
        assertThat(Stream.of("a", "kind", "park", "snow").map(name -> value(habitat, name, 3, "2024")))
                .containsExactly("2", "wood", "1", "7");
        Habitat wider = habitat(maps + "bounds = [0, 0, 30, 20]", 5, 5);
        assertThatThrownBy(() -> wider.covariate("a"))
                .hasMessageContaining("no value in 1 of the 6 habitat cells, such as (25, 15)");
    }

    @Test
    void declaredDegreesAreProjectedToTheLocalZone() throws IOException {
        write("p.geojson", "{\"coordinates\": [[[14.2,46.5],[14.3,46.5],[14.3,46.6],[14.2,46.6]]]}");
        Habitat habitat = habitat("crs = 'EPSG:4326'\nunits = 'km'\npolygon = 'p.geojson'");
        // A tenth of a degree there is 7.669 km by 11.116 km, and the zone's scale is 0.9996.
        assertThat(habitat.area()).isCloseTo(85.19, withinPercentage(0.5));
        Table carcasses = landscape.locate(Table.builder("t", "lon", "lat")
                .row(14.20871, 46.51234)
                .row("", "")
                .build());
        assertThat(carcasses.column("x").number(0)).isCloseTo(439.296661, within(1e-6));
        assertThat(carcasses.column("y").isMissing(1)).isTrue();
        assertThat(landscape.locate(carcasses)).isSameAs(carcasses);
        assertThat(landscape.restore(carcasses).column("y").number(0)).isCloseTo(46.51234, within(1e-9));
    }

    @Test
    void aRasterIsBroughtIntoTheModelsSystem() throws IOException {
        write("m.asc", "ncols 2\nnrows 1\nxllcorner 14.2\nyllcorner 46.5\ncellsize 0.1\n3 4");
        Habitat habitat = habitat("crs = 'EPSG:4326'\nbuffer = 2000\ncovariates.a = 'm.asc'", 446_300, 5_155_400);
        assertThat(habitat.referenceSystem()).contains("EPSG:32633");
        assertThat(habitat.units()).isEqualTo("m");
        assertThat(value(habitat, "a", habitat.cellAt(445_300, 5_155_400), "")).isEqualTo("3");
        assertThat(value(habitat, "a", habitat.cellAt(447_300, 5_155_400), "")).isEqualTo("4");
    }

    @Test
    void webMercatorIsLeftForASystemThatIsTrueToScale() throws IOException {
        // At 60 degrees north its distances are twice the true ones.

        Habitat habitat = habitat("crs = 'EPSG:3857'\nbounds = [1669000, 8399000, 1671000, 8401000]");
        assertThat(habitat.referenceSystem()).contains("EPSG:32633");
        assertThat(habitat.area()).isCloseTo(1e6, withinPercentage(1));
        assertThat(landscape.describePlane()).singleElement().asString().contains("off scale");
        habitat("crs = 'EPSG:3857'\nproject-to = 'EPSG:3857'\nbuffer = 500", 1_670_000, 8_400_000);
        assertThat(landscape.warnings()).singleElement().asString().contains("density would be wrong");
    }

    @Test
    void aSystemInFeetIsWorkedInMetresUnlessUnitsSayOtherwise() {
        Table feet = Table.builder("t", "x", "y")
                .row(2_347_000, 1_091_000)
                .row(2_348_000, 1_091_000)
                .build();
        open("crs = 'EPSG:2240'");
        Column x = landscape.locate(feet).column("x");
        assertThat(x.number(1) - x.number(0)).isCloseTo(304.8, within(0.01));
        assertThat(landscape.units()).isEqualTo("m");
        assertThat(landscape.warnings())
                .singleElement()
                .asString()
                .contains("'buffer', 'cell-size' and all results are in metres");
        open("crs = 'EPSG:2240'\nunits = 'ft'");
        assertThat(landscape.locate(feet)).isSameAs(feet);
        open("crs = '+proj=utm +zone=33 +datum=WGS84 +units=km'");
        Table kilometres =
                Table.builder("t", "x", "y").row(500, 6000).row(501, 6000).build();
        assertThat(landscape.locate(kilometres)).isSameAs(kilometres);
        assertThat(landscape.units()).isEqualTo("km");
    }

    @Test
    void overlappingPolygonsMakeNoHole() throws IOException {
        write(
                "p.geojson",
                "{\"type\": \"MultiPolygon\", \"coordinates\": [[[[0,0],[600,0],[600,1000],[0,1000]]], [[[400,0],[1000,0],[1000,1000],[400,1000]]]]}");
        assertThat(habitat("polygon = 'p.geojson'", 50, 50).area()).isCloseTo(1e6, withinPercentage(1));
    }

    @Test
    void aFinerRasterIsAveragedOrTakenAsClassesIfAsked() throws IOException {
        write("a.asc", RASTER + "1 2 -9\n2 7 6");
        String keys = "bounds = [0, 0, 20, 20]\ncell-size = 20\ncovariates.a = 'a.asc'\naverage = ['a']\n";
        assertThat(value(habitat(keys, 5, 5), "a", 0, "")).isEqualTo("3");
        assertThat(value(habitat(keys + "categorical = ['a']", 5, 5), "a", 0, ""))
                .isEqualTo("class_2");
        assertThatThrownBy(() -> habitat(keys + "categorical = ['b']", 5, 5)).hasMessageContaining("no covariate 'b'");
        habitat("bounds = [0, 0, 20, 20]\ncell-size = 10\ncovariates.a = 'a.asc'", 5, 5)
                .covariate("a");
        assertThat(landscape.warnings()).singleElement().asString().contains("categorical = [\"a\"]");
    }

    @Test
    void undeclaredDegreesAreNeverSilent() {
        open("");
        assertThatThrownBy(() -> landscape.locate(
                        Table.builder("t", "Longitude", "Latitude").row(1, 2).build()))
                .hasMessageContaining("crs = \"EPSG:4326\"");
        landscape.locate(
                Table.builder("km", "x", "y").row(0.1, 0.1).row(0.3, 0.2).build());
        assertThat(landscape.warnings()).isEmpty();
        landscape.locate(
                Table.builder("t", "x", "y").row(14.21, 46.51).row(14.3, 46.6).build());
        assertThat(landscape.warnings()).singleElement().asString().contains("look like longitude and latitude");
        open("crs = 'EPSG:4326'");
        assertThatThrownBy(() -> landscape.locate(
                        Table.builder("t", "x", "y").row(5e5, 6e6).build()))
                .hasMessageContaining("are not longitude and latitude");
    }

    @Test
    void otherUnitsAreCaught() {
        assertThatThrownBy(() -> habitat("bounds = [615, 3380, 645, 3420]", 617_000, 3_400_000))
                .hasMessageContaining("other units");
        assertThatThrownBy(() -> habitat("bounds = [-2, -2, 2, 2]", 0, 0, 1500, 1500))
                .hasMessageContaining("other units");
        habitat("bounds = [-2500, -2500, 2500, 2500]", -1.5, -1.5, 1.5, 1.5);
        assertThat(landscape.warnings()).singleElement().asString().contains("other units");
    }

    private Habitat grid(String table) throws IOException {
        write("g.csv", table);
        return habitat("grid = 'g.csv'", 0, 0);
    }

    private Habitat habitat(String keys, double... detectors) {
        open(keys);
        landscape.checkOverlap(detectors);
        return landscape.habitat(detectors, Map.of(), Double.NaN);
    }

    private void open(String keys) {
        landscape = new HabitatMaps(
                Section.of(TomlReader.parse(keys, "model.toml")), new DataFiles(EXTENSIONS, folder::resolve, Map.of()));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String value(Habitat habitat, String name, int cell, String session) {
        return habitat.covariate(name).text(habitat.covariateRow(name, cell, session));
    }
}
