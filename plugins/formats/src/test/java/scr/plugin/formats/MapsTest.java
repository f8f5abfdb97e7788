package scr.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.data.Bounds;
import scr.api.data.Raster;
import scr.api.data.Region;
import scr.plugin.formats.crs.Proj;
import scr.plugin.formats.crs.WellKnownText;
import scr.plugin.formats.polygon.GeoJson;
import scr.plugin.formats.polygon.Shapefile;
import scr.plugin.formats.raster.AsciiGrid;
import scr.plugin.formats.raster.GeoTiff;

class MapsTest {
    private static final String HEADER = "NCOLS 2\r\nNROWS 2\r\nXLLCENTER 5\r\nYLLCENTER 15\r\nCELLSIZE 10\r\n";

    private final Proj proj = new Proj();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid.asc",
                "lzw-float.tif",
                "deflate-predictor-tiled.tif",
                "float-predictor-bigtiff.tif",
                "packbits-big-endian.tif",
                "two-bands-by-pixel.tif",
                "two-bands-by-band.tif"
            })
    void rastersReadAsTerraWroteThem(String name) throws Exception {
        Raster raster = (name.endsWith(".asc") ? new AsciiGrid() : new GeoTiff()).read(Samples.map(name));
        assertThat(raster.grid()).isEqualTo(new Raster.Grid(40, 20, 500_000, 6_000_000, 100));
        assertThat(raster.referenceSystem()).contains("EPSG:32633");
        assertThat(raster.bands()).isEqualTo(name.startsWith("two") ? 2 : 1);
        for (int band = 0; band < raster.bands(); band++) {
            for (int i = 0; i < 800; i++) {
                double expected = i == 1 ? Double.NaN : (1 - 2 * band) * (i * 37 % 101 - 20);
                assertThat(raster.value(band, i % 40, 19 - i / 40)).isCloseTo(expected, within(0.0));
            }
        }
    }

    @Test
    void readsTheGeorgiaBearStateSpace() throws IOException {
        Raster raster = new GeoTiff().read(Samples.outside("rasters/state-space360.tif"));
        Raster.Grid grid = raster.grid();
        assertThat(List.of(grid.columns(), grid.rows())).containsExactlyInAnyOrder(110, 130);
        assertThat(grid.cellSize()).isEqualTo(360);
        Map<Double, Long> counts = IntStream.range(0, 110 * 130)
                .mapToObj(i -> raster.value(0, i % grid.columns(), i / grid.columns()))
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        assertThat(counts).isEqualTo(Map.of(1.0, 5205L, 0.0, 2805L, Double.NaN, 6290L));
    }

    @Test
    void asciiGridsMayGiveCentresAndWrapRows() throws IOException {
        Raster raster = ascii(HEADER + "nan 1,5 2\n3");
        assertThat(raster.grid()).isEqualTo(new Raster.Grid(2, 2, 0, 10, 10));
        assertThat(new double[] {raster.valueAt(0, 1, 29), raster.valueAt(0, 11, 29), raster.valueAt(0, 1, 11)})
                .containsExactly(Double.NaN, 1.5, 2);
    }

    @Test
    void faultyAsciiGridsAreRefused() {
        assertThatThrownBy(() -> ascii(HEADER + "1 2 3"))
                .hasMessageContaining("promises 4 cells, but there are only 3");
        assertThatThrownBy(() -> ascii(HEADER + "1 2 3 4 5")).hasMessageContaining("there are more");
        assertThatThrownBy(() -> ascii(HEADER + "1 2\n3 x")).hasMessageContaining("g.asc:7: The value 'x'");
        assertThatThrownBy(() -> ascii(HEADER + "dx 1\ndy 4\n1 2 3 4")).hasMessageContaining("must be about square");
        assertThatThrownBy(() -> ascii(HEADER.replace(" 2", " 99999"))).hasMessageContaining("limit is 16,000,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones.shp", "zones.geojson"})
    void polygonsKeepHolesPartsAndFields(String name) throws Exception {
        List<Region> regions = (name.endsWith(".shp") ? new Shapefile() : new GeoJson()).read(Samples.map(name));
        assertThat(regions).extracting(Region::name).containsExactly("Forêt", "Islands");
        assertThat(regions.get(0).referenceSystem()).contains("EPSG:32633");
        assertThat(Double.parseDouble(regions.get(0).attributes().get("cover"))).isEqualTo(0.5);
        assertThat(regions.get(0).contains(500_100, 6_000_500)).isTrue();
        assertThat(regions.get(0).contains(500_500, 6_000_500)).isFalse();
        assertThat(regions.get(1).contains(503_100, 6_000_100)).isTrue();
        assertThat(regions.get(1).contains(502_700, 6_000_100)).isFalse();
    }

    @Test
    void geoJsonIsInDegreesUnlessItCannotBe() throws IOException {
        String polygon = "{\"type\":\"Polygon\",\"coordinates\":[[[14,46,0],[15,46,0],[15,47,0]]]}";
        assertThat(json(polygon).referenceSystem()).contains("EPSG:4326");
        assertThat(json(polygon.replace("47", "4700")).referenceSystem()).isEmpty();
        assertThatThrownBy(() -> json(polygon.replace("Polygon", "MultiLineString")))
                .hasMessageContaining("in place of a polygon");
    }

    /** The expected values are from PROJ 9.1. */
    @Test
    void projectsAsProjDoes() {
        assertThat(proj.convert(new double[] {14.20871, 46.51234}, "EPSG:4326", "EPSG:32633"))
                .containsExactly(new double[] {439296.6609, 5151278.6728}, within(0.001));
        assertThat(proj.convert(new double[] {172.3, -41.9}, "epsg:4326", "EPSG:2193"))
                .containsExactly(new double[] {1541936.8292, 5361089.6854}, within(0.001));
        assertThat(proj.metresPerUnit("EPSG:4326")).isEmpty();
        assertThat(proj.metresPerUnit("EPSG:2240").orElseThrow()).isCloseTo(0.3048006, within(1e-7));
        assertThat(Stream.of("EPSG:999999", "+proj=none", "UTM")).noneMatch(proj::knows);
    }

    @Test
    void translatesWellKnownTextWithoutACode() throws Exception {
        Region laea = new Shapefile().read(Samples.map("zones-laea.shp")).get(0);
        Bounds utm = Bounds.around(
                proj.convert(laea.rings().get(0), laea.referenceSystem().orElseThrow(), "EPSG:32633"));
        assertThat(new double[] {utm.xMin(), utm.yMax()})
                .containsExactly(new double[] {500_000, 6_001_000}, within(0.01));

        String feet = """
                PROJCS["Georgia West",GEOGCS["NAD83",DATUM["D",SPHEROID["GRS 1980",6378137,298.257222101]],
                PRIMEM["Greenwich",0],UNIT["degree",0.01745]],PROJECTION["Transverse_Mercator"],
                PARAMETER["latitude_of_origin",30],PARAMETER["central_meridian",-84.1666666666667],
                PARAMETER["scale_factor",0.9999],PARAMETER["false_easting",2296583.333],UNIT["foot",0.304800609601219]]
                """;
        assertThat(proj.convert(new double[] {-84, 33}, "EPSG:4326", WellKnownText.translate(feet)))
                .containsExactly(new double[] {2347678.989, 1091250.175}, within(0.01));
        assertThatThrownBy(
                        () -> proj.convert(new double[] {-84, 33}, "EPSG:4326", feet.replace("6378137", "6378206.4")))
                .hasMessageContaining("'Georgia West' cannot be converted");
    }

    private Raster ascii(String text) throws IOException {
        return new AsciiGrid().read(Samples.write(folder, "g.asc", text));
    }

    private Region json(String text) throws IOException {
        return new GeoJson().read(Samples.write(folder, "p.geojson", text)).get(0);
    }
}
