package scr.core.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import scr.support.io.Sha256;

/** The hashes by which a run or a study recognises a jar. A folder of classes has none. */
public final class JarHashes {
    private JarHashes() {}

    /** Returns the SHA-256 of the jar that holds a class. */
    public static Optional<String> ofJarWith(Class<?> type) {
        return ofBytes(Discovery.source(type));
    }

    static Optional<String> ofBytes(@Nullable Path jar) {
        try {
            return jar == null || !Files.isRegularFile(jar) ? Optional.empty() : Optional.of(Sha256.of(jar));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hashes each file's name and checksum, but for the manifest and Maven's notes, which tell of the build. */
    static Optional<String> ofContent(@Nullable Path jar) {
        if (jar == null || !Files.isRegularFile(jar)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            MessageDigest digest = Sha256.start();
            zip.stream()
                    .filter(entry ->
                            !entry.isDirectory() && !entry.getName().matches("META-INF/(MANIFEST\\.MF|maven/.*)"))
                    .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc() + "\n")
                    .sorted()
                    .forEach(line -> digest.update(line.getBytes(StandardCharsets.UTF_8)));
            return Optional.of(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
