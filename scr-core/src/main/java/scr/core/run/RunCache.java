package scr.core.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import scr.support.io.Sha256;

/** Bytes that analyses have worked out from a run's draws. A run that was only opened keeps new ones on the heap. */
record RunCache(Storage kept, Storage target) {
    /** The stored names that new draws make stale. Release 0.1.0 kept its maps under the second. */
    static final String NAMES = "{cache,surface}-*";

    void put(String key, byte[] bytes) throws IOException {
        target.truncate(name(key), 0);
        target.append(name(key), bytes, bytes.length);
    }

    Optional<byte[]> get(String key) throws IOException {
        Storage source = target.size(name(key)) > 0 ? target : kept;
        byte[] bytes = new byte[(int) source.size(name(key))];
        if (bytes.length == 0) {
            return Optional.empty();
        }
        source.read(name(key), 0, bytes, bytes.length);
        return Optional.of(bytes);
    }

    private static String name(String key) {
        return "cache-" + HexFormat.of().formatHex(Sha256.start().digest(key.getBytes(StandardCharsets.UTF_8)), 0, 10);
    }
}
