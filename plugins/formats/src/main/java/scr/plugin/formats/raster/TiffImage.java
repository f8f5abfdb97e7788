package scr.plugin.formats.raster;

import static scr.plugin.formats.raster.TiffTags.require;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/** The pixels of a TIFF, which come in blocks: strips or tiles, of one band or of all. */
final class TiffImage {
    private static final int FLOAT = 3;
    private static final int SIGNED = 2;

    final int width;
    final int height;

    private final TiffTags tags;
    private final int bands;
    private final int bits;
    private final int sampleBytes;
    private final int format;
    private final int compression;
    private final int predictor;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    private final int bandsPerBlock;

    TiffImage(TiffTags tags, DataFile file) {
        this.tags = tags;
        width = tags.integer(256, 0);
        height = tags.integer(257, 0);
        bands = tags.integer(277, 1);
        bits = tags.integer(258, 1);
        sampleBytes = bits / 8;
        format = tags.integer(339, 1);
        compression = tags.integer(259, 1);
        predictor = tags.integer(317, 1);
        tiled = tags.has(322);
        blockWidth = tags.integer(322, width);
        blockHeight = tiled ? tags.integer(323, 0) : Math.min(height, tags.integer(278, height));
        bandsPerBlock = tags.integer(284, 1) == 1 ? bands : 1;
        require(width > 0 && height > 0 && bands > 0 && bands < 1 << 16 && blockWidth > 0 && blockHeight > 0);
        Limits.GRID_CELLS.check(
                (double) Math.max(width, blockWidth) * Math.max(height, blockHeight) * bands, file.at(0));
        boolean plain = format == FLOAT
                ? bits == 32 || bits == 64
                : (bits > 0 && bits < 16 && predictor == 1)
                        || List.of(8, 16, 32, 64).contains(bits);
        if (!plain || format > FLOAT || !Decompression.supports(compression)) {
            throw InputException.at(
                    file.at(0),
                    "This kind of TIFF cannot be read (" + bits + "-bit samples, compression scheme " + compression
                            + ").",
                    "Save it as whole numbers or 32-bit floats, with LZW, DEFLATE, ZSTD or no compression.");
        }
    }

    /** Returns a number as a sample would hold it. */
    double asStored(double value) {
        return format == FLOAT && sampleBytes == 4 && Math.abs(value) <= Float.MAX_VALUE ? (float) value : value;
    }

    /** Returns each band from the south-west, given the value of the blocks that a sparse file leaves out. */
    List<double[]> read(double absent) {
        double[] offsets = tags.numbers(tiled ? 324 : 273);
        double[] lengths = tags.numbers(tiled ? 325 : 279);
        int across = (width + blockWidth - 1) / blockWidth;
        int perBand = across * ((height + blockHeight - 1) / blockHeight);
        require(offsets.length == perBand * (bands / bandsPerBlock) && lengths.length == offsets.length);
        List<double[]> values =
                Stream.generate(() -> new double[width * height]).limit(bands).toList();
        values.forEach(band -> Arrays.fill(band, absent));

        for (int i = 0; i < offsets.length; i++) {

            if (lengths[i] > 0) {
                int top = i % perBand / across * blockHeight;
                int rows = Math.min(blockHeight, height - top);
                byte[] block = new byte[rows * rowBytes()];
                Decompression.unpack(compression, tags.bytes().slice((int) offsets[i], (int) lengths[i]), block);
                List<double[]> own = values.subList(i / perBand, i / perBand + bandsPerBlock);
                for (int row = 0; row < rows; row++) {
                    place(
                            bits % Byte.SIZE == 0 ? samples(block, row) : packed(block, row),
                            top + row,
                            i % across * blockWidth,
                            own);
                }
            }
        }
        return values;
    }

    private void place(long[] samples, int row, int left, List<double[]> values) {
        int count = Math.min(blockWidth, width - left) * bandsPerBlock;
        for (int i = 0; i < count; i++) {
            double value = number(samples[i]);
            values.get(i % bandsPerBlock)[(height - 1 - row) * width + left + i / bandsPerBlock] =
                    Double.isInfinite(value) ? Double.NaN : value;
        }
    }

    private int rowBytes() {
        return (int) (((long) blockWidth * bandsPerBlock * bits + Byte.SIZE - 1) / Byte.SIZE);
    }

    /** Returns the samples in a row of a block, where they do not fill whole bytes. */
    private long[] packed(byte[] block, int row) {
        long[] samples = new long[blockWidth * bandsPerBlock];
        int start = row * rowBytes();
        for (int bit = 0; bit < samples.length * bits; bit++) {
            samples[bit / bits] =
                    samples[bit / bits] << 1 | (block[start + bit / Byte.SIZE] >> (7 - bit % Byte.SIZE) & 1);
        }
        return samples;
    }

    /** Returns the bits of each sample in a row of a block, with the predictor undone. */
    private long[] samples(byte[] block, int row) {
        long[] samples = new long[blockWidth * bandsPerBlock];
        int start = row * samples.length * sampleBytes;
        if (predictor == FLOAT) {
            for (int i = start + bandsPerBlock; i < start + samples.length * sampleBytes; i++) {
                block[i] = (byte) (block[i] + block[i - bandsPerBlock]);
            }
        }
        boolean bigEndian = tags.bytes().order() == ByteOrder.BIG_ENDIAN;
        for (int i = 0; i < samples.length; i++) {
            for (int b = 0; b < sampleBytes; b++) {
                // The floating-point predictor stores all the first bytes of a row, then all the second, and so on.
                int at = predictor == FLOAT
                        ? b * samples.length + i
                        : i * sampleBytes + (bigEndian ? b : sampleBytes - 1 - b);
                samples[i] = samples[i] << 8 | Byte.toUnsignedLong(block[start + at]);
            }
            if (predictor == 2 && i >= bandsPerBlock) {
                samples[i] += samples[i - bandsPerBlock];
            }
        }
        return samples;
    }

    private double number(long sample) {
        if (format == FLOAT) {
            return sampleBytes == 4 ? Float.intBitsToFloat((int) sample) : Double.longBitsToDouble(sample);
        }
        int unused = Long.SIZE - bits;
        return (double) (format == SIGNED ? sample << unused >> unused : sample << unused >>> unused);
    }
}
