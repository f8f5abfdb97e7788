package scr.app.study;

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
import java.util.stream.Stream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.app.study.Study.Task;
import scr.support.io.AtomicFiles;

/** A study's folder. Each outcome is a file of its own, so that any number of processes can add to it. */
final class OutcomeStore {
    private static final String MARKER = "study.json";

    private final Path folder;
    private final ObjectMapper json =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    OutcomeStore(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    /** Makes the folder a study's, unless it holds something else. */
    void claim() throws IOException {
        if (Files.isRegularFile(folder.resolve(MARKER))) {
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

    /** Returns a stored outcome. One from other settings is an error, so that results are never mixed or replaced. */
    Optional<Outcome> get(Task task, Variant fit, String fingerprint) {
        Path path = path(task, fit);
        Optional<Outcome> outcome = read(path, Outcome.class);
        if (outcome.isPresent() && !outcome.get().fingerprint().equals(fingerprint)) {
            throw InputException.at(
                    Location.of(folder.toString()),
                    "The results of the fit '" + fit.name() + "' in the scenario '"
                            + task.scenario().name()
                            + "' come from another model, seed, sampling, input file or plugin.",
                    "Restore those, choose another folder with --out, or delete " + path.getParent() + ".");
        }
        return outcome;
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
