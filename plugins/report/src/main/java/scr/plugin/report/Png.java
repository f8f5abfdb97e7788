package scr.plugin.report;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** A picture of indexed colours, as a data URL. ImageIO would need the desktop module, and is slow to start. */
final class Png {
    /** The highest index. Index 0 is transparent. */
    static final int TOP = 255;

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;

    private final int width;
    private final int height;

    /** Each row starts with its filter, 0. */
    private final byte[] rows;

    Png(int width, int height) {
        this.width = width;
        this.height = height;
        rows = new byte[(width + 1) * height];
    }

    /** Sets a pixel; row 0 is the top. */
    void set(int column, int row, int index) {
        rows[row * (width + 1) + 1 + column] = (byte) index;
    }

    /** Returns the URL, given each index's colour as 0xRRGGBB. */
    String url(int[] colours) {
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.length);
        for (int colour : colours) {
            palette.put((byte) (colour >> 16)).putShort((short) colour);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 3)
                        .array());
        chunk(out, "PLTE", palette.array());
        chunk(out, "tRNS", new byte[1]);
        chunk(out, "IDAT", deflated());
        chunk(out, "IEND", new byte[0]);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(out.toByteArray());
    }

    private byte[] deflated() {
        Deflater deflater = new Deflater();
        deflater.setInput(rows);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, data.length + 4);
        out.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
