package scr.plugin.formats.raster;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Raster;
import scr.api.data.RasterFormat;
import scr.plugin.formats.crs.WellKnownText;

/**
 * GeoTIFF rasters. The decoder is our own because the Java libraries read no BigTIFF, and spend memory on what a header
 * claims before it can be checked against the limits.
 */
public final class GeoTiff implements RasterFormat {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GEO_KEYS = 34735;
    private static final int GEO_TEXT = 34737;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;
    private static final int USER_DEFINED = 32767;
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]++)");
    private static final Pattern SCALING = Pattern.compile("sample=\"([0-9]{1,5})\" role=\"(scale|offset)\">([^<]++)<");

    @Override
    public String name() {
        return "geotiff";
    }

    @Override
    public String summary() {
        return "GeoTIFF rasters: strips or tiles, any number of bands, uncompressed or with LZW, DEFLATE or PackBits.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".tif", ".tiff");
    }

    @Override
    public Raster read(DataFile file) throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            TiffTags tags = new TiffTags(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
            TiffImage image = new TiffImage(tags, file);
            Map<Integer, Integer> keys = keys(tags);
            Raster.Grid grid = grid(tags, image, keys.getOrDefault(1025, 1) == 2, file);
            List<double[]> bands = image.read(noData(tags));
            unscale(bands, tags.text(METADATA));
            return Raster.of(grid, bands, system(keys, tags));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw InputException.at(
                    file.at(0), "This is not a TIFF file, or it is damaged or cut short.", "Export the raster again.");
        }
    }

    private static Raster.Grid grid(TiffTags tags, TiffImage image, boolean pointPixels, DataFile file) {
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            scale = new double[] {matrix[0], -matrix[5]};
            tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
        }
        if (scale.length < 2 || tie.length != 6 || !Double.isFinite(tie[0] + tie[1] + tie[3] + tie[4])) {
            throw InputException.at(
                    file.at(0),
                    "The image is rotated, or does not say where it lies.",
                    "Export it as a GeoTIFF with north at the top.");
        }
        double size = CellSize.square(scale[0], scale[1], file);
        double toCorner = pointPixels ? 0.5 : 0;
        double west = tie[3] - (tie[0] + toCorner) * size;
        double north = tie[4] + (tie[1] + toCorner) * size;
        return new Raster.Grid(image.width, image.height, west, north - image.height * size, size);
    }

    private static double noData(TiffTags tags) {
        String text = tags.text(NO_DATA).toLowerCase(Locale.ROOT);
        return text.isEmpty() || text.contains("n") ? Double.NaN : Double.parseDouble(text);
    }

    /** Applies the scale and offset with which GDAL packs fractions into whole numbers. */
    private static void unscale(List<double[]> bands, String metadata) {
        for (String role : List.of("scale", "offset")) {
            Matcher item = SCALING.matcher(metadata);
            while (item.find()) {
                if (item.group(2).equals(role)) {
                    double[] band = bands.get(Integer.parseInt(item.group(1)));
                    double amount = Double.parseDouble(item.group(3));
                    boolean times = role.equals("scale");
                    Arrays.setAll(band, i -> times ? band[i] * amount : band[i] + amount);
                }
            }
        }
    }

    /** Returns the geographic keys whose values are codes. */
    private static Map<Integer, Integer> keys(TiffTags tags) {
        double[] directory = tags.numbers(GEO_KEYS);
        Map<Integer, Integer> keys = new HashMap<>();
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i + 1] == 0) {
                keys.put((int) directory[i], (int) directory[i + 3]);
            }
        }
        return keys;
    }

    private static String system(Map<Integer, Integer> keys, TiffTags tags) {
        int geographic = keys.getOrDefault(2048, 0);
        boolean degrees = keys.getOrDefault(1024, 0) == 2;
        int code = degrees ? geographic : keys.getOrDefault(3072, 0);
        if (code != USER_DEFINED) {
            return code == 0 ? "" : "EPSG:" + code;
        }
        int utm = keys.getOrDefault(3074, 0) - 16_000;
        boolean zone = utm > 0 && utm < 161 && utm % 100 > 0 && utm % 100 <= 60;
        if (zone && List.of(4326, 4269, 4258).contains(geographic) && keys.getOrDefault(3076, 9001) == 9001) {
            return "EPSG:" + (32_600 + utm);
        }
        Matcher esri = ESRI_TEXT.matcher(tags.text(GEO_TEXT));
        if (esri.find()) {
            return WellKnownText.translate(esri.group(1));
        }
        return degrees ? "EPSG:4326" : "a projection without an EPSG code";
    }
}
