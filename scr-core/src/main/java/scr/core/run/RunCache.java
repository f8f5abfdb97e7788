package scr.core.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import scr.support.io.Sha256;

/** Bytes that analyses have worked out from a run's draws. A run that was only opened keeps new ones on the heap. */
record RunCache(Storage kept, Storage target) {
    /** The stored names that new draws make stale. Release 0.1.0 kept its maps under the second. */
    static final String NAMES = "{cache,surface}-*";

    /** Keeps them compressed, in a format that has its own checksum. */
    void put(String key, byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
            new DataOutputStream(packed).writeInt(bytes.length);
            out.write(bytes);
        } finally {
            deflater.end();
        }
        target.truncate(name(key), 0);
        target.append(name(key), packed.toByteArray(), packed.size());
    }

    Optional<byte[]> get(String key) throws IOException {
        Storage source = target.size(name(key)) > 0 ? target : kept;
        byte[] bytes = new byte[(int) source.size(name(key))];
        if (bytes.length <= Integer.BYTES) {
            return Optional.empty();
        }
        source.read(name(key), 0, bytes, bytes.length);
        int length = ByteBuffer.wrap(bytes).getInt();
        try (InflaterInputStream in =
                new InflaterInputStream(new ByteArrayInputStream(bytes, Integer.BYTES, bytes.length - Integer.BYTES))) {
            // DEFLATE packs no tighter than about 1,000 to 1.
            byte[] unpacked = new byte[length >= 0 && length / 1100 < bytes.length ? length : 0];
            boolean whole = in.readNBytes(unpacked, 0, unpacked.length) == length && in.read() < 0;
            return whole ? Optional.of(unpacked) : Optional.empty();
        } catch (IOException e) {
            // What is damaged is worked out again.
            return Optional.empty();
        }
    }

    private static String name(String key) {
        return "cache-" + HexFormat.of().formatHex(Sha256.start().digest(key.getBytes(StandardCharsets.UTF_8)), 0, 10);
    }
}
