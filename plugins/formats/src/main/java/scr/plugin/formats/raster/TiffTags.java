package scr.plugin.formats.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tags of one image of a classic TIFF or a BigTIFF. A damaged file gives a runtime exception. */
final class TiffTags {
    /** The bytes in a value of each field type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int MOST_VALUES = 1 << 22;
    private static final int MOST_IMAGES = 64;

    private final ByteBuffer bytes;
    private final int word;
    private final Map<Integer, Integer> entries = new HashMap<>();

    private final int next;

    TiffTags(ByteBuffer file) {
        this(file, 0);
    }

    /** Reads the directory at an offset, or with 0 the first. */
    private TiffTags(ByteBuffer file, int at) {
        bytes = file.order(file.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int version = bytes.getShort(2);
        require((file.get(0) == 'I' || file.get(0) == 'M') && (version == 42 || version == 43));
        word = version == 42 ? 4 : 8;
        int directory = at > 0 ? at : offset(word);
        int count = word == 4 ? Short.toUnsignedInt(bytes.getShort(directory)) : offset(directory);
        require(count < 1 << 16);
        for (int i = 0; i < count; i++) {
            int entry = directory + (word == 4 ? 2 : 8) + i * (4 + 2 * word);
            entries.put(Short.toUnsignedInt(bytes.getShort(entry)), entry);
        }
        next = directory + (word == 4 ? 2 : 8) + count * (4 + 2 * word);
    }

    /** Returns the later image that is this one's mask at full size, if there is one. */
    Optional<TiffTags> mask() {
        TiffTags image = this;
        for (int k = 0; k < MOST_IMAGES && image.offset(image.next) > 0; k++) {
            image = new TiffTags(bytes, image.offset(image.next));
            if (image.integer(254, 0) == 4) {
                return Optional.of(image);
            }
        }
        return Optional.empty();
    }

    static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("Damaged TIFF");
        }
    }

    ByteBuffer bytes() {
        return bytes;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    /** Returns a tag's first value, or the fallback. */
    int integer(int tag, int fallback) {
        return has(tag) ? (int) numbers(tag)[0] : fallback;
    }

    /** Returns a tag's values; none if it is absent. */
    double[] numbers(int tag) {
        Integer entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        int type = bytes.getShort(entry + 2);
        int count = offset(entry + 4);
        require(count <= MOST_VALUES && count * SIZES[type] <= bytes.limit());
        int start = count * SIZES[type] <= word ? entry + 4 + word : offset(entry + 4 + word);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            int at = start + i * SIZES[type];
            values[i] = switch (type) {
                case 1, 2 -> Byte.toUnsignedInt(bytes.get(at));
                case 3 -> Short.toUnsignedInt(bytes.getShort(at));
                case 4 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
                case 11 -> bytes.getFloat(at);
                case 12 -> bytes.getDouble(at);
                case 16 -> (double) bytes.getLong(at);
                default -> throw new IllegalArgumentException("Field type " + type);
            };
        }
        return values;
    }

    /** Returns a tag's text; empty if it is absent. */
    String text(int tag) {
        double[] codes = numbers(tag);
        byte[] text = new byte[codes.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) codes[i];
        }
        return new String(text, StandardCharsets.ISO_8859_1).trim();
    }

    private int offset(int at) {
        long value = word == 4 ? bytes.getInt(at) : bytes.getLong(at);
        require(value >= 0 && value <= Integer.MAX_VALUE);
        return (int) value;
    }
}
