package scr.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.data.DataFile;
import scr.api.data.Raster;
import scr.api.data.Region;
import scr.api.data.RegionFormat;
import scr.plugin.formats.crs.Proj;
import scr.plugin.formats.polygon.GeoPackage;
import scr.plugin.formats.polygon.Kml;
import scr.plugin.formats.polygon.Shapefile;
import scr.plugin.formats.raster.GeoTiff;

/** Files that GDAL wrote, as {@code maps/gdal/make.py} describes. */
class GdalMapsTest {
    private static final double NONE = Double.NaN;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zstd",
                "world-file",
                "nearly-square",
                "alpha",
                "mask-inside",
                "mask-beside",
                "no-data-beside",
                "no-data-rounded",
                "categories"
            })
    void everyWayToPlaceARasterAndToMarkNoDataIsRead(String name) throws Exception {
        Raster raster = raster(name);
        assertThat(cells(raster)).containsExactly(1, 2, 3, 4, 5, NONE);
        assertThat(raster.bands()).isEqualTo(1);
        assertThat(raster.referenceSystem()).contains("EPSG:32633");
    }

    @Test
    void bitsAndUnwrittenBlocksAreRead() throws Exception {
        assertThat(cells(raster("one-bit"))).containsExactly(1, 0, 1, 0, 1, 0);
        assertThat(cells(raster("sparse"))).containsExactly(1, 2, 3, NONE, NONE, NONE);
    }

    @Test
    void categoriesKeepTheirNames() throws Exception {
        assertThat(raster("categories").categories(0).orElseThrow())
                .containsEntry(1, "heath")
                .containsEntry(5, "town");
        assertThat(raster("zstd").categories(0)).isEmpty();
    }

    @Test
    void aSystemWithoutACodeIsReadFromItsKeys() throws Exception {
        String system = raster("custom-system").referenceSystem().orElseThrow();
        assertThat(new Proj().convert(new double[] {500_000, 6_000_200}, system, "EPSG:4326"))
                .containsExactly(new double[] {10, 52}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "kml", "kmz", "shp"})
    void polygonsKeepTheirNamesAndCanBeChosen(String ending) throws Exception {
        String layer = ending.equals("gpkg") ? "layer=units;" : "";
        List<Region> all = regions(ending, layer);
        assertThat(all).extracting(Region::name).containsExactly("Łąka", "Bór");
        assertThat(new Proj().metresPerUnit(all.get(0).referenceSystem().orElseThrow()))
                .isEmpty();
        assertThat(Stream.of(14.1, 15.1, 15.6, 16.1).map(x -> all.get(1).contains(x, 46.1)))
                .containsExactly(false, true, false, true);
        assertThat(regions(ending, layer + "status=open"))
                .extracting(Region::name)
                .containsExactly("Łąka");
        assertThat(regions(ending, layer + "status; status!=open"))
                .extracting(Region::name)
                .containsExactly("closed");
        assertThatThrownBy(() -> regions(ending, layer + "status=opn")).hasMessageContaining("Did you mean 'open'?");
    }

    @Test
    void oneOfSeveralLayersMustBeChosen() {
        assertThatThrownBy(() -> regions("gpkg", "")).hasMessageContaining("The layers of polygons are earlier, units");
    }

    private static Raster raster(String name) throws Exception {
        return new GeoTiff().read(Samples.map("gdal/" + name + ".tif"));
    }

    private static double[] cells(Raster raster) {
        return IntStream.range(0, 6)
                .mapToDouble(k -> raster.valueAt(0, 500_050 + 100 * (k % 3), k < 3 ? 6_000_150 : 6_000_050))
                .toArray();
    }

    private static List<Region> regions(String ending, String part) throws Exception {
        DataFile file = Samples.map("gdal/units." + ending);
        RegionFormat format = switch (ending) {
            case "gpkg" -> new GeoPackage();
            case "shp" -> new Shapefile();
            default -> new Kml();
        };
        return format.read(new DataFile(file.path(), file.label(), part));
    }
}
