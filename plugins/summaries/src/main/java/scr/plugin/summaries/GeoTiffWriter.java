package scr.plugin.summaries;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import scr.api.data.Habitat;
import scr.api.input.Landscape;
import scr.support.io.AtomicFiles;

/** Writes maps of the habitat as the bands of a GeoTIFF of floats, compressed with DEFLATE. */
final class GeoTiffWriter {

    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;
    private static final int HEADER = 8;
    private static final int ENTRY = 12;
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG:([12]?\\d{1,4}|3[0-2]\\d{3})");

    private final Habitat habitat;
    private final List<String> bands;
    private final double factor;
    private final int[] offsets;
    private final int[] lengths;
    private final Map<Integer, Field> fields = new TreeMap<>();

    private record Field(short type, int count, ByteBuffer bytes) {}

    private GeoTiffWriter(Habitat habitat, List<String> bands, double factor) {
        this.factor = factor;
        offsets = new int[bands.size()];
        lengths = new int[bands.size()];
        this.habitat = habitat;
        this.bands = bands;
    }

    /** Gives the bands' values, in order. */
    @FunctionalInterface
    interface Bands {
        /** Returns a band's value by habitat cell. */
        IntToDoubleFunction get(int band) throws IOException;
    }

    /** Returns whether so many bands stay within the format's limits. */
    static boolean fits(Habitat habitat, int bands) {
        return bands <= Short.MAX_VALUE
                && (long) habitat.columns() * habitat.rows() * Float.BYTES * bands < Integer.MAX_VALUE;
    }

    /** Writes the file in its system's own unit. A system without an EPSG code goes in the sidecar that GDAL reads. */
    static void write(Path file, Habitat habitat, Optional<Landscape.Plane> plane, List<String> names, Bands values)
            throws IOException {
        GeoTiffWriter writer = new GeoTiffWriter(
                habitat, names, plane.map(Landscape.Plane::factor).orElse(1.0));
        String system =
                plane.map(Landscape.Plane::name).or(habitat::referenceSystem).orElse("");
        Matcher code = EPSG.matcher(system);
        ByteArrayOutputStream strips = new ByteArrayOutputStream();
        for (int band = 0; band < names.size(); band++) {
            writer.addStrip(band, values.get(band), strips);
        }
        // The directory starts on a word.
        strips.write(new byte[strips.size() % 2]);
        writer.describe(code.matches() ? Integer.parseInt(code.group(1)) : 0);
        AtomicFiles.write(file, out -> {
            int directory = HEADER + strips.size();
            out.write(buffer(HEADER)
                    .put((byte) 'I')
                    .put((byte) 'I')
                    .putShort((short) 42)
                    .putInt(directory)
                    .array());
            strips.writeTo(out);
            out.write(writer.directory(directory));
        });
        if (!system.isEmpty() && !code.matches()) {
            AtomicFiles.write(
                    file.resolveSibling(file.getFileName() + ".aux.xml"),
                    "<PAMDataset><SRS>" + escape(system) + "</SRS></PAMDataset>\n");
        }
    }

    private void addStrip(int band, IntToDoubleFunction values, ByteArrayOutputStream strips) throws IOException {
        offsets[band] = HEADER + strips.size();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(strips, deflater)) {
            for (int row = habitat.rows() - 1; row >= 0; row--) {
                byte[] line = new byte[habitat.columns() * Float.BYTES];
                ByteBuffer bytes = ByteBuffer.wrap(line).order(ByteOrder.LITTLE_ENDIAN);
                for (int column = 0; column < habitat.columns(); column++) {
                    int cell = habitat.cell(column, row);
                    bytes.putFloat(cell < 0 ? Float.NaN : (float) values.applyAsDouble(cell));
                }
                out.write(line);
            }
        } finally {
            deflater.end();
        }
        lengths[band] = HEADER + strips.size() - offsets[band];
    }

    private void describe(int epsg) {
        int count = bands.size();

        StringBuilder names = new StringBuilder("<GDALMetadata>");
        for (int band = 0; band < count; band++) {

            names.append("<Item name=\"DESCRIPTION\" role=\"description\" sample=\"")
                    .append(band)
                    .append("\">");
            // GDAL unescapes these twice.
            names.append(escape(escape(bands.get(band)))).append("</Item>");
        }
        integers(256, LONG, habitat.columns()); // ImageWidth
        integers(257, LONG, habitat.rows()); // ImageLength
        integers(258, SHORT, repeat(Float.SIZE, count)); // BitsPerSample
        integers(259, SHORT, 8); // Compression: DEFLATE
        integers(262, SHORT, 1); // PhotometricInterpretation: black is zero
        integers(273, LONG, offsets); // StripOffsets
        integers(277, SHORT, count); // SamplesPerPixel
        integers(278, LONG, habitat.rows()); // RowsPerStrip
        integers(279, LONG, lengths); // StripByteCounts
        integers(284, SHORT, 2); // PlanarConfiguration: band after band
        integers(338, SHORT, repeat(0, count - 1)); // ExtraSamples: unspecified
        integers(339, SHORT, repeat(3, count)); // SampleFormat: floating point
        reals(33550, factor * habitat.cellWidth(), factor * habitat.cellHeight(), 0); // ModelPixelScale
        reals(33922, 0, 0, 0, factor * habitat.xMin(), factor * habitat.yMax(), 0); // ModelTiepoint
        if (epsg > 0) {
            // GeoKeyDirectory: a projected model, pixels as areas, and the system's code.
            integers(34735, SHORT, 1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, epsg);
        }
        text(42112, names.append("</GDALMetadata>").toString());
        text(42113, "nan"); // GDAL's value for no data
    }

    private byte[] directory(int start) {
        int size = Short.BYTES + ENTRY * fields.size() + Integer.BYTES;
        int overflow = size;
        for (Field field : fields.values()) {
            size += field.bytes().capacity() + 1;
        }
        ByteBuffer out = ByteBuffer.allocate(size);
        out.order(ByteOrder.LITTLE_ENDIAN).putShort((short) fields.size());
        for (Map.Entry<Integer, Field> each : fields.entrySet()) {
            byte[] bytes = each.getValue().bytes().array();
            out.putShort(each.getKey().shortValue())
                    .putShort(each.getValue().type())
                    .putInt(each.getValue().count());
            if (bytes.length <= Integer.BYTES) {
                out.put(Arrays.copyOf(bytes, Integer.BYTES));
            } else {
                out.putInt(start + overflow).put(overflow, bytes);
                overflow += bytes.length + bytes.length % 2;
            }
        }
        return out.array();
    }

    private void integers(int tag, short type, int... values) {
        ByteBuffer bytes = buffer(values.length * (type == SHORT ? Short.BYTES : Integer.BYTES));
        for (int value : values) {
            if (type == SHORT) {
                bytes.putShort((short) value);
            } else {
                bytes.putInt(value);
            }
        }
        fields.put(tag, new Field(type, values.length, bytes));
    }

    private void reals(int tag, double... values) {
        ByteBuffer bytes = buffer(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        fields.put(tag, new Field(DOUBLE, values.length, bytes));
    }

    private void text(int tag, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        fields.put(
                tag, new Field(ASCII, bytes.length + 1, buffer(bytes.length + 1).put(bytes)));
    }

    private static int[] repeat(int value, int times) {
        int[] values = new int[times];
        Arrays.fill(values, value);
        return values;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
