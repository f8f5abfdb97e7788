package scr.support.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * Replaces files so that a crash or a full disk leaves the old content or the new, never a part.
 *
 * @since 0.2.0
 */
public final class AtomicFiles {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        /** Writes to a stream, which it must leave open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Writes text in UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file, and its folder if need be. */
    public static void write(Path file, Content content) throws IOException {
        Path partial = file.toAbsolutePath().resolveSibling(file.getFileName() + ".part");
        Path folder = partial.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            try (FileOutputStream stream = new FileOutputStream(partial.toFile())) {
                OutputStream buffered = new BufferedOutputStream(stream);
                content.writeTo(buffered);
                buffered.flush();
                stream.getFD().sync();
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Returns a file that an option names, after refusing one that exists or has no folder to be in. */
    public static Path requireNew(String name, String option) {
        Path file = Path.of(name);
        if (Files.exists(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw InputException.at(
                    Location.of(name),
                    Files.exists(file) ? "This file exists already." : "Its folder does not exist.",
                    "Give " + option + " a new file in an existing folder.");
        }
        return file;
    }
}
