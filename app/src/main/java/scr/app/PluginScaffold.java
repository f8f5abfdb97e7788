package scr.app;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.DetectionFunction;
import scr.core.plugins.Registry;

/**
 * Copies the template project under a new id.
 *
 * @param repository the Maven repository that holds the API and the test kit
 */
record PluginScaffold(Path template, Path repository) {
    private static final String ID = "my-plugin";
    private static final String PACKAGE = "myplugin";
    private static final String REPOSITORY = "file://${env.SCR_HOME}/maven";
    private static final Pattern PLACEHOLDER = Pattern.compile(ID + "|" + PACKAGE + "|" + Pattern.quote(REPOSITORY));

    /** Writes the project, by default to a folder named after the id, and returns that folder. */
    Path write(String id, @Nullable Path chosen) throws IOException {
        check(id);
        Path target = chosen == null ? Path.of(id) : chosen;
        if (Files.exists(target) && !isEmptyFolder(target)) {
            throw InputException.at(
                    Location.of(target.toString()), "This already exists.", "Choose a new folder with --out.");
        }
        List<Path> files;
        try (Stream<Path> tree = Files.walk(template)) {
            files = tree.filter(Files::isRegularFile)
                    .map(template::relativize)
                    .filter(file -> !file.startsWith("target"))
                    .toList();
        }
        for (Path file : files) {
            Path copy = target.resolve(rename(file.toString(), id));
            Files.createDirectories(copy.getParent());
            Files.writeString(copy, rename(Files.readString(template.resolve(file)), id));
        }
        Files.writeString(target.resolve(".gitignore"), "target/\nruns/\n");
        return target;
    }

    private String rename(String text, String id) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case ID -> id;
                            case PACKAGE -> packageOf(id);
                            default -> repository.toUri().toASCIIString().replace("&", "%26");
                        }));
    }

    private static String packageOf(String id) {
        return id.replace("-", "");
    }

    private static void check(String id) {
        Location where = Location.of("scr plugins new");
        if (!Registry.isValidId(id) || !isFreePackage(packageOf(id))) {
            throw InputException.at(
                    where,
                    "'" + id + "' cannot be a plugin's id.",
                    "Use lower-case letters and digits joined by hyphens, such as my-shape, and no Java keyword.");
        }
        try (Registry bundled = Registry.bundled()) {
            if (bundled.plugins().stream().anyMatch(plugin -> plugin.id().equals(id))
                    || bundled.find(DetectionFunction.class, id, where).isPresent()) {
                throw InputException.at(where, "The name '" + id + "' is taken by scr itself.", "Choose another.");
            }
        }
    }

    private static boolean isFreePackage(String name) {
        try {
            ModuleDescriptor.newModule(name);
            return !name.matches("(java|scr)(\\..*)?");
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
