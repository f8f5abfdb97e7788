package scr.core.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import scr.api.data.InputException;
import scr.api.data.ModelSource;
import scr.support.io.InputCopies;

/**
 * What a new fit finds in its folder. Files that no run wrote are never touched.
 *
 * @param replace whether to delete a run that is there
 * @param source the new run's model
 */
record EarlierRun(Path folder, boolean replace, DerivedFiles derived, ModelSource source) {
    private static final List<String> OWN = List.of(RunFolder.DRAWS, RunFolder.SUMMARY, RunFolder.MANIFEST);

    /** Returns what must be deleted before a run can start, after refusing if that is not allowed. */
    List<Path> files() throws IOException {
        List<Path> taken = existing(Stream.of(derived.names(), OWN, List.of(RunFolder.STATE, RunFolder.INPUTS))
                .flatMap(List::stream));
        if (taken.isEmpty()) {
            return taken;
        }
        if (!Manifest.isIn(folder)) {
            throw refusal(
                    "This folder is no run's, and its '" + taken.get(0).getFileName() + "' would be overwritten.");
        }
        if (!replace) {
            throw RunFolder.refusal(
                    folder,
                    "This folder already holds a run.",
                    "Continue it with 'scr resume', choose another folder with --out, or replace it with --force.");
        }
        Manifest run = Manifest.read(folder);
        String[] state =
                folder.resolve(RunFolder.STATE).toFile().list((parent, name) -> name.matches(".*\\.bin(\\.part)?"));
        List<Path> doomed = existing(Stream.of(
                        derived.written(run, folder).stream(),
                        Stream.ofNullable(state).flatMap(Stream::of).map(name -> RunFolder.STATE + "/" + name),
                        run.inputs().stream()
                                .map(Inputs.Entry::copy)
                                .filter(copy -> Path.of(copy).normalize().startsWith(RunFolder.INPUTS)),
                        OWN.stream())
                .flatMap(names -> names));
        requireInputsSafe(doomed);
        return doomed;
    }

    private void requireInputsSafe(List<Path> doomed) throws IOException {
        for (Path input : Stream.concat(source.files().values().stream(), source.file().stream())
                .toList()) {
            for (Path old : doomed) {
                if (!Files.isSymbolicLink(old) && input.toRealPath().startsWith(old.toRealPath())) {
                    throw refusal("Replacing this run would delete " + input + ", which the model reads.");
                }
            }
        }
        for (Map.Entry<String, Path> input : source.files().entrySet()) {
            Path copy = root().resolve(RunFolder.INPUTS).resolve(InputCopies.placeOf(input.getKey(), 0));
            if (Files.exists(copy) && !doomed.contains(copy) && Files.mismatch(copy, input.getValue()) >= 0) {
                throw refusal(
                        "The copy of '" + input.getKey() + "' would overwrite " + copy + ", which scr did not write.");
            }
        }
    }

    /** Deletes those files, and the folders that they leave empty. */
    void delete() throws IOException {
        for (Path old : files()) {
            try (Stream<Path> tree = Files.walk(old)) {
                for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
            Path parent = Objects.requireNonNull(old.getParent());
            while (!parent.equals(root())
                    && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)
                    && parent.toFile().delete()) {
                parent = Objects.requireNonNull(parent.getParent());
            }
        }
    }

    private Path root() {
        return folder.toAbsolutePath().normalize();
    }

    /** Returns those of some paths that exist within the folder, and that no link leads out of it. */
    private List<Path> existing(Stream<String> names) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path entry :
                names.map(name -> root().resolve(name).normalize()).distinct().toList()) {
            if (entry.startsWith(root())
                    && !entry.equals(root())
                    && Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
                    && Objects.requireNonNull(entry.getParent()).toRealPath().startsWith(folder.toRealPath())) {
                found.add(entry);
            }
        }
        return found;
    }

    private InputException refusal(String message) {
        return RunFolder.refusal(folder, message, "Choose another folder with --out.");
    }
}
