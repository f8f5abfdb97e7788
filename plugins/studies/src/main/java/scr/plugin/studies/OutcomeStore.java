package scr.plugin.studies;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.plugin.studies.Study.Task;
import scr.support.io.AtomicFiles;

/** A study's folder. Each outcome is a file of its own, so that any number of processes can add to it. */
final class OutcomeStore {
    private static final String MARKER = "study.json";

    private static final String TIES = "format-1.json";

    private final Path folder;
    private final ObjectMapper json =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private @Nullable Map<String, String> ties;
    private boolean newlyTied;

    /** For each fingerprint of format 1, that of the settings with which its study was continued. Stored as JSON. */
    record Ties(int format, Map<String, String> fingerprints) {}

    OutcomeStore(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    /** Makes the folder a study's, unless it holds something else. */
    void claim() throws IOException {
        if (Files.isRegularFile(folder.resolve(MARKER))) {
            if (newlyTied) {
                write(folder.resolve(TIES), new Ties(Outcome.FORMAT, ties()));
            }
            return;
        }
        if (Files.exists(folder) && !isEmptyFolder()) {
            throw InputException.at(
                    Location.of(folder.toString()),
                    "This is not a study's folder, and it is not empty.",
                    "Choose another with --out.");
        }
        write(folder.resolve(MARKER), Map.of("format", Outcome.FORMAT));
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.allMatch(file -> file.endsWith(MARKER + ".part"));
        }
    }

    boolean has(Task task, Variant fit) {
        return Files.isRegularFile(path(task, fit));
    }

    void put(Task task, Variant fit, Outcome outcome) {
        write(path(task, fit), outcome);
    }

    /**
     * Returns a stored outcome. One from other settings is an error, so that results are never mixed or replaced.
     *
     * @param plausible the test for an outcome whose fingerprint cannot be worked out
     */
    Optional<Outcome> get(Task task, Variant fit, String fingerprint, Predicate<Outcome> plausible) {
        Path path = path(task, fit);
        Optional<Outcome> outcome = read(path, Outcome.class);
        if (outcome.isPresent() && !matches(outcome.get(), fingerprint, plausible)) {
            throw InputException.at(
                    Location.of(folder.toString()),
                    "The results of the fit '" + fit.name() + "' in the scenario '"
                            + task.scenario().name()
                            + "' come from another model, seed, sampling, input file or plugin.",
                    "Restore those, choose another folder with --out, or delete " + path.getParent() + ".");
        }
        return outcome;
    }

    /**
     * An outcome of format 1 is tied to the first settings that it is plausible for, and from then on to those alone.
     */
    private boolean matches(Outcome outcome, String fingerprint, Predicate<Outcome> plausible) {
        if (outcome.format() > 1) {
            return outcome.fingerprint().equals(fingerprint);
        }
        if (!plausible.test(outcome)) {
            return false;
        }
        String tied = ties().putIfAbsent(outcome.fingerprint(), fingerprint);
        newlyTied |= tied == null;
        return tied == null || tied.equals(fingerprint);
    }

    private Map<String, String> ties() {
        if (ties == null) {
            ties = new TreeMap<>(read(folder.resolve(TIES), Ties.class)
                    .map(Ties::fingerprints)
                    .orElse(Map.of()));
        }
        return ties;
    }

    /** Returns whether outcomes were taken whose settings could be checked only in part. */
    boolean hasUnchecked() {
        return newlyTied;
    }

    <T> Optional<T> read(Path path, Class<T> type) {
        Location where = Location.of(path.toString());
        try {
            if (!Files.isRegularFile(path)) {
                return Optional.empty();
            }
            JsonNode tree = json.readTree(Files.readAllBytes(path));
            if (tree.path("format").asInt() > Outcome.FORMAT) {
                throw InputException.at(where, "A newer version of scr wrote this file.", "Upgrade scr.");
            }
            return Optional.of(Optional.ofNullable(json.treeToValue(tree, type)).orElseThrow(() -> damaged(where)));
        } catch (JsonProcessingException e) {
            throw damaged(where);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + ": " + e.getMessage(), e);
        }
    }

    private static InputException damaged(Location where) {
        return InputException.at(where, "This file is damaged.", "Delete it, and run the study again.");
    }

    void write(Path path, Object value) {
        try {
            byte[] bytes = json.writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
            AtomicFiles.write(path, out -> out.write(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + path + ": " + e.getMessage(), e);
        }
    }

    private Path path(Task task, Variant fit) {
        return folder.resolve("replicates")
                .resolve(task.scenario().slug())
                .resolve(fit.slug())
                .resolve(task.replicate() + ".json");
    }
}
