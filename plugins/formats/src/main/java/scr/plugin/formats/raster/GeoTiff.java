package scr.plugin.formats.raster;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Raster;
import scr.api.data.RasterFormat;
import scr.api.data.RuleBound;
import scr.plugin.formats.table.Sidecars;

/**
 * GeoTIFF rasters. The decoder is our own because the Java libraries read no BigTIFF, and spend memory on what a header
 * claims before it can be checked against the limits.
 */
public final class GeoTiff implements RasterFormat, RuleBound {
    /** A palette with more colours in use than this is a rendering of some quantity, and no list of classes. */
    private static final int MOST_CLASSES = 50;

    private static final int PALETTE = 320;
    private static final int EXTRA_SAMPLES = 338;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;
    private static final Pattern SCALING = Pattern.compile("sample=\"([0-9]{1,5})\" role=\"(scale|offset)\">([^<]++)<");

    private final int rules;

    /** Creates the reader of today's rules. */
    public GeoTiff() {
        this(DataFiles.RULES);
    }

    private GeoTiff(int rules) {
        this.rules = rules;
    }

    @Override
    public RasterFormat under(int version) {
        return new GeoTiff(version);
    }

    @Override
    public String name() {
        return "geotiff";
    }

    @Override
    public String summary() {
        return "GeoTIFF rasters: strips or tiles, any number of bands, uncompressed or with LZW, DEFLATE, ZSTD or PackBits.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".tif", ".tiff");
    }

    @Override
    public Raster read(DataFile file) throws IOException {
        try {
            TiffTags tags = new TiffTags(Sidecars.map(file));
            TiffImage image = new TiffImage(tags, file);
            GeoKeys keys = new GeoKeys(tags);
            RasterSidecars sidecars = new RasterSidecars(file);
            Placement placement = Placement.of(image.width, image.height, affine(tags, keys, sidecars, file))
                    .orElseThrow(() -> InputException.at(
                            file.at(0),
                            "The image is rotated, or does not say where it lies.",
                            "Export it as a GeoTIFF with north at the top, or put its world file (.tfw) beside it."));
            List<double[]> bands = values(tags, image, sidecars, file);
            unscale(bands, tags.text(METADATA));
            String own = keys.system(rules);
            Raster raster = placement.raster(
                    bands,
                    rules > 1 && !own.startsWith("EPSG") && !sidecars.system().isEmpty() ? sidecars.system() : own,
                    file);
            boolean classes = rules > 1
                    && tags.has(PALETTE)
                    && Arrays.stream(bands.get(0)).distinct().count() <= MOST_CLASSES;
            return sidecars.withCategories(classes ? raster.withCategories(0, Map.of()) : raster);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw InputException.at(
                    file.at(0),
                    "This is not a TIFF file, or it or a file beside it is damaged or cut short.",
                    "Export the raster again.");
        }
    }

    /** Returns GDAL's six numbers: from the image's tags, or else from a file beside it. */
    private static double[] affine(TiffTags tags, GeoKeys keys, RasterSidecars sidecars, DataFile file)
            throws IOException {
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        double half = keys.hasPointPixels() ? 0.5 : 0;
        if (matrix.length == 16) {
            return new double[] {
                matrix[3] - half * matrix[0], matrix[0], matrix[1], matrix[7] - half * matrix[5], matrix[4], matrix[5]
            };
        }
        if (scale.length >= 2 && tie.length == 6) {
            return new double[] {
                tie[3] - (tie[0] + half) * scale[0], scale[0], 0, tie[4] + (tie[1] + half) * scale[1], 0, -scale[1]
            };
        }
        for (String ending : List.of(".tfw", ".tifw", ".wld")) {
            // A world file gives the centre of the first cell. Some have decimal commas.
            double[] world = RasterSidecars.numbers(Sidecars.text(file, ending).replace(',', '.'));
            if (world.length == 6) {
                return new double[] {
                    world[4] - world[0] / 2, world[0], world[2], world[5] - world[3] / 2, world[1], world[3]
                };
            }
        }
        return sidecars.affine();
    }

    /** Returns the bands, with NaN wherever GDAL would see no data. */
    private List<double[]> values(TiffTags tags, TiffImage image, RasterSidecars sidecars, DataFile file)
            throws IOException {
        double stated = RasterSidecars.noDataValue(tags.text(NO_DATA));
        List<double[]> bands = new ArrayList<>(image.read(rules > 1 && !tags.has(NO_DATA) ? 0 : Double.NaN));
        for (int b = 0; b < bands.size(); b++) {
            double[] band = bands.get(b);
            double noData = image.asStored(sidecars.noData(b, stated));
            Arrays.setAll(
                    band,
                    i -> (rules > 1 ? RasterSidecars.isNoData(band[i], noData) : band[i] == noData)
                            ? Double.NaN
                            : band[i]);
        }
        Optional<double[]> mask = rules > 1 ? mask(tags, bands, file) : Optional.empty();
        for (double[] band : mask.isPresent() ? bands : List.<double[]>of()) {
            TiffTags.require(mask.get().length == band.length);
            Arrays.setAll(band, i -> mask.get()[i] > 0 ? band[i] : Double.NaN);
        }
        return bands;
    }

    /**
     * Returns what is 0 where there are no data: a mask within the file or beside it, or an alpha band, which it
     * removes.
     */
    private static Optional<double[]> mask(TiffTags tags, List<double[]> bands, DataFile file) throws IOException {
        Optional<TiffTags> mask = tags.mask();
        Optional<DataFile> beside = Sidecars.findAdded(file, ".msk");
        if (mask.isEmpty() && beside.isPresent()) {
            mask = Optional.of(new TiffTags(Sidecars.map(beside.get())));
        }
        double[] extra = tags.numbers(EXTRA_SAMPLES);
        boolean alpha = bands.size() > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
        Optional<double[]> opacity = alpha ? Optional.of(bands.remove(bands.size() - 1)) : Optional.empty();
        return mask.map(found -> new TiffImage(found, file).read(0).get(0)).or(() -> opacity);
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
}
