package scr.plugin.formats.raster;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** TIFF's compression schemes. Each fills a block of known size, so that no file can unpack to more than it states. */
final class Decompression {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private Decompression() {}

    static boolean supports(int scheme) {
        return scheme == 1 || scheme == 5 || scheme == 8 || scheme == 32946 || scheme == 32773 || scheme == 50000;
    }

    static void unpack(int scheme, ByteBuffer packed, byte[] block) {
        switch (scheme) {
            case 1 -> packed.get(block);
            case 5 -> lzw(packed, block);
            case 50000 -> Zstandard.unpack(packed, block);
            case 32773 -> packBits(packed, block);
            default -> inflate(packed, block);
        }
    }

    /** Apart, so that its library is loaded only for such a file. */
    private static final class Zstandard {
        static void unpack(ByteBuffer packed, byte[] block) {
            byte[] bytes = new byte[packed.remaining()];
            packed.get(bytes);
            try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(bytes))) {
                TiffTags.require(in.readNBytes(block, 0, block.length) == block.length);
            } catch (IOException | MalformedInputException | IllegalStateException e) {
                throw new IllegalArgumentException(e);
            }
        }
    }

    private static void inflate(ByteBuffer packed, byte[] block) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            TiffTags.require(inflater.inflate(block) == block.length);
        } catch (DataFormatException e) {
            throw new IllegalArgumentException(e);
        } finally {
            inflater.end();
        }
    }

    private static void packBits(ByteBuffer packed, byte[] block) {
        int filled = 0;
        while (filled < block.length) {
            int header = packed.get();
            if (header >= 0) {
                packed.get(block, filled, header + 1);
                filled += header + 1;
            } else if (header != Byte.MIN_VALUE) {
                byte repeated = packed.get();
                for (int i = header; i <= 0; i++) {
                    block[filled++] = repeated;
                }
            }
        }
    }

    /** Every code stands for bytes that are already in the block, so the dictionary holds only where they are. */
    private static void lzw(ByteBuffer packed, byte[] block) {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int next = END + 1;
        int bits = 0;
        int held = 0;
        int filled = 0;
        while (filled < block.length) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; held < width; held += 8) {
                bits = bits << 8 | Byte.toUnsignedInt(packed.get());
            }
            held -= width;
            int code = bits >>> held & ((1 << width) - 1);
            if (code == CLEAR) {
                next = END + 1;
                continue;
            }
            TiffTags.require(code != END && code < next);
            int start = filled;
            if (code < CLEAR) {
                block[filled++] = (byte) code;
            }
            for (int i = 0; i < lengths[code] && filled < block.length; i++) {
                block[filled++] = block[starts[code] + i];
            }
            if (next < CODES) {
                starts[next] = start;
                lengths[next++] = filled - start + 1;
            }
        }
    }
}
