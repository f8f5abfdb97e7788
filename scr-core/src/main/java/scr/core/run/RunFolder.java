package scr.core.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    private static final List<String> OWN = List.of(DRAWS, SUMMARY, STATE, INPUTS, MANIFEST);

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

    /**
     * Claims a folder for a new run. Files that no run wrote are never touched.
     *
     * @param replace whether to delete a run that is there
     * @param outputs the further names that plugins will write
     * @param inputs the files that the new run reads
     */
    static RunFolder create(Path path, boolean replace, List<String> outputs, Collection<Path> inputs)
            throws IOException {
        checkFree(path, replace, outputs, inputs);
        RunFolder folder = lock(path);
        try {
            for (Path old : checkFree(path, replace, outputs, inputs)) { // Another process may have come and gone.
                delete(old);
            }
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Returns what must be deleted before a run can start in a folder, if that is allowed. */
    private static List<Path> checkFree(Path path, boolean replace, List<String> outputs, Collection<Path> inputs)
            throws IOException {
        List<Path> taken =
                existing(path, Stream.concat(outputs.stream(), OWN.stream()).toList());
        if (taken.isEmpty()) {
            return taken;
        }
        if (!Manifest.isIn(path)) {
            throw refusal(
                    path,
                    "This folder is no run's, and its '" + taken.get(0).getFileName() + "' would be overwritten.",
                    "Choose another folder with --out.");
        }
        if (!replace) {
            throw refusal(
                    path,
                    "This folder already holds a run.",
                    "Continue it with 'scr resume', choose another folder with --out, or replace it with --force.");
        }
        List<Path> doomed = new ArrayList<>(existing(path, Manifest.read(path).outputs()));
        doomed.addAll(taken);
        for (Path input : inputs) {
            for (Path old : doomed) {
                if (!Files.isSymbolicLink(old) && input.toRealPath().startsWith(old.toRealPath())) {
                    throw refusal(
                            path,
                            "Replacing this run would delete " + input + ", which the model reads.",
                            "Choose another folder with --out.");
                }
            }
        }
        return doomed;
    }

    /** Returns those of a folder's own entries that have one of the names. */
    private static List<Path> existing(Path folder, List<String> names) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return names.stream()
                .map(name -> folder.resolve(name).normalize())
                .filter(entry -> folder.toAbsolutePath()
                        .normalize()
                        .equals(entry.toAbsolutePath().normalize().getParent()))
                .filter(entry -> Files.exists(entry, LinkOption.NOFOLLOW_LINKS))
                .toList();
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

    private static InputException refusal(Path path, String message, String remedy) {
        return InputException.at(Location.of(path.toString()), message, remedy);
    }

    /** Deletes a file or a tree, following no link. */
    static void delete(Path root) throws IOException {
        if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }

    /** Returns a checkpoint of a folder, if it is there and whole. */
    static Optional<Checkpoint> read(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) ? Checkpoint.parse(Files.readAllBytes(file)) : Optional.empty();
    }

    /** Returns the newest checkpoint that is whole and whose draws are all there. Damaged ones are deleted. */
    Optional<Checkpoint> recover(SamplingSettings settings, Monitor monitor) throws IOException {
        Files.createDirectories(path.resolve(STATE));
        for (String name : List.of(CHECKPOINT, PREVIOUS_CHECKPOINT)) {
            Optional<Checkpoint> checkpoint = read(path, name);
            if (checkpoint.isPresent()
                    && RunState.restore(checkpoint.get(), settings, storage).intact()) {
                return checkpoint;
            }
            if (Files.deleteIfExists(path.resolve(name))) {
                monitor.note(name + " or its draws are damaged; going back to "
                        + (name.equals(CHECKPOINT) ? "the checkpoint before." : "the start."));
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
