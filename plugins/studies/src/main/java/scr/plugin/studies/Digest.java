package scr.plugin.studies;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import scr.support.io.Sha256;

/** A SHA-256 of a sequence of values, for seeds and fingerprints that are the same on every machine. */
final class Digest {
    private final MessageDigest sha = Sha256.start();

    Digest add(Object value) {
        byte[] bytes = value instanceof byte[] raw ? raw : value.toString().getBytes(StandardCharsets.UTF_8);
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        sha.update(bytes);
        return this;
    }

    String hex() {
        return HexFormat.of().formatHex(sha.digest());
    }

    /** Returns a seed of 48 bits, which a spreadsheet keeps whole. */
    long seed() {
        return ByteBuffer.wrap(sha.digest()).getLong() >>> 16;
    }
}
