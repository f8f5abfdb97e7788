package scr.support.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to write a folder, against other processes and within this one. It ends if the process dies.
 *
 * <p>Under POSIX, closing any channel on a file drops every lock that the process has on it. A rival in this JVM must
 * therefore be turned away before it opens the locked file, and a second file, the gate, does that. The gate's lock is
 * shared, so it means nothing to other processes; but the JVM refuses overlapping locks from its own table, whatever
 * the path or class loader by which they are asked for.
 *
 * @since 0.2.0
 */
public final class FolderLock implements Closeable {
    private static final String LOCK = ".lock";
    private static final String GATE = ".lock-gate";

    private final FileChannel gate;
    private final FileChannel lock;

    private FolderLock(FileChannel gate, FileChannel lock) {
        this.gate = gate;
        this.lock = lock;
    }

    /** Returns the lock of a folder, or nothing if someone else holds it. */
    public static Optional<FolderLock> take(Path folder) throws IOException {
        FileChannel gate = locked(folder.resolve(GATE), true);
        if (gate == null) {
            return Optional.empty();
        }
        FileChannel lock = null;
        try {
            lock = locked(folder.resolve(LOCK), false);
            return lock == null ? Optional.empty() : Optional.of(new FolderLock(gate, lock));
        } finally {
            if (lock == null) {
                gate.close();
            }
        }
    }

    private static @Nullable FileChannel locked(Path file, boolean shared) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            held = channel.tryLock(0, Long.MAX_VALUE, shared) != null;
            return held ? channel : null;
        } catch (OverlappingFileLockException e) {
            return null;
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (gate) {
            lock.close();
        }
    }
}
