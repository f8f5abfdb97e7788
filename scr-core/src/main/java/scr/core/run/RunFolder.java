package scr.core.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.support.io.AtomicFiles;
import scr.support.io.FolderLock;

/** A run's folder, locked for writing. */
final class RunFolder implements RunStore, AutoCloseable {
    static final String MANIFEST = "run.json";
    static final String DRAWS = "draws.csv";
    static final String SUMMARY = "summary.csv";
    static final String INPUTS = "inputs";
    static final String STATE = "state";
    static final String CHECKPOINT = STATE + "/checkpoint.bin";
    static final String PREVIOUS_CHECKPOINT = STATE + "/checkpoint-previous.bin";

    private static final int MOST_TRIES = 100;

    private final Path path;
    private final FolderLock lock;
    private final Storage storage;

    private RunFolder(Path path, FolderLock lock) {
        this.path = path;
        this.lock = lock;
        storage = storageOf(path);
    }

    static Storage storageOf(Path folder) {
        return new FileStorage(folder.resolve(STATE));
    }

    /** Claims a folder for a new run, and deletes the run that is there if that is allowed. */
    static RunFolder create(Path path, EarlierRun earlier) throws IOException {
        earlier.files();
        RunFolder folder = lock(path);
        try {
            earlier.delete(); // It looks again, since another process may have come and gone.
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Takes the lock of a folder, which also shows that it can be written. */
    static RunFolder lock(Path path) throws IOException {
        createDirectories(path);
        try {
            return new RunFolder(path, FolderLock.take(path).orElseThrow(() -> busy(path)));
        } catch (FileSystemException e) {
            throw unwritable(path, e);
        }
    }

    /** Does the same, but waits while another process only writes the report of a finished run. */
    static RunFolder lockSoon(Path path) throws IOException {
        for (int tries = 0; ; tries++) {
            try {
                return lock(path);
            } catch (InputException e) {
                if (tries == MOST_TRIES
                        || !Files.isWritable(path)
                        || !Manifest.read(path).finished()) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }

    private static void createDirectories(Path path) throws IOException {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (FileSystemException e) {
            throw unwritable(path, e);
        }
    }

    private static InputException unwritable(Path path, FileSystemException e) {
        return refusal(path, "This folder cannot be written: " + reason(e) + ".", "Use a folder that you can write.");
    }

    private static InputException busy(Path path) {
        return refusal(path, "Another scr is writing this folder.", "Wait for it to finish, or stop it.");
    }

    private static String reason(FileSystemException e) {
        if (e instanceof FileAlreadyExistsException) {
            return e.getFile() + " is a file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    static InputException refusal(Path path, String message, String remedy) {
        return InputException.at(Location.of(path.toString()), message, remedy);
    }

    /** Returns a checkpoint of a folder, if it is there and whole. */
    static Optional<Checkpoint> read(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) ? Checkpoint.parse(Files.readAllBytes(file)) : Optional.empty();
    }

    /** Returns the newest checkpoint that is whole and whose draws are all there. Damaged ones are deleted. */
    Optional<Checkpoint> recover(SamplingSettings settings, boolean finished, Monitor monitor) throws IOException {
        Files.createDirectories(path.resolve(STATE));
        for (String name : List.of(CHECKPOINT, PREVIOUS_CHECKPOINT)) {
            Optional<Checkpoint> checkpoint = read(path, name);
            Optional<String> damaged = checkpoint.isEmpty()
                    ? Optional.of(name)
                    : RunState.restore(checkpoint.get(), settings, storage).damaged(checkpoint.get(), finished);
            if (damaged.isEmpty()) {
                return checkpoint;
            }
            if (Files.deleteIfExists(path.resolve(name))) {
                monitor.warning(damaged.get() + " is damaged; going back to "
                        + (name.equals(CHECKPOINT)
                                ? "the checkpoint before."
                                : "the start, to draw the run again from its seed."));
            }
        }
        return Optional.empty();
    }

    /** Deletes what analyses worked out from the draws so far. */
    void forgetCache() throws IOException {
        try (DirectoryStream<Path> stale = Files.newDirectoryStream(path.resolve(STATE), RunCache.NAMES)) {
            for (Path file : stale) {
                Files.delete(file);
            }
        }
    }

    Path path() {
        return path;
    }

    @Override
    public Storage storage() {
        return storage;
    }

    @Override
    public void keep(Checkpoint checkpoint) throws IOException {
        storage.sync();
        Path latest = path.resolve(CHECKPOINT);
        if (Files.exists(latest)) {
            Files.move(latest, path.resolve(PREVIOUS_CHECKPOINT), StandardCopyOption.ATOMIC_MOVE);
        }
        AtomicFiles.write(latest, out -> out.write(checkpoint.toBytes()));
    }

    @Override
    public void restart(Manifest manifest) throws IOException {
        Files.deleteIfExists(path.resolve(PREVIOUS_CHECKPOINT));
        Files.deleteIfExists(path.resolve(CHECKPOINT));
        manifest.write(path);
        Files.createDirectories(path.resolve(STATE));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
