package scr.plugin.starters;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.analysis.Workspace;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.DetectionFunction;

/** Writes the Maven project of a new plugin, from the template in a copy of scr. */
final class PluginScaffold {
    private static final String ID = "my-plugin";
    private static final String VALID_ID = "[a-z][a-z0-9]*([.-][a-z0-9]+)*";
    private static final String PACKAGE = "myplugin";
    private static final String REPOSITORY = "file://${env.SCR_HOME}/maven";
    private static final Pattern PLACEHOLDER = Pattern.compile(ID + "|" + PACKAGE + "|" + Pattern.quote(REPOSITORY));

    private final Path template;
    private final Path repository;

    /** Takes the template, and the Maven repository that holds the API, from a distribution's folder. */
    PluginScaffold(Path distribution) {
        template = distribution.resolve("template");
        repository = distribution.resolve("maven");
    }

    /** Writes the project, by default to a folder named after the id, and returns that folder. */
    Path write(String id, @Nullable Path chosen, Workspace workspace) throws IOException {
        check(id, workspace);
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

    private static void check(String id, Workspace workspace) {
        Location where = Location.of("scr plugins new");
        if (!id.matches(VALID_ID) || !isFreePackage(packageOf(id))) {
            throw InputException.at(
                    where,
                    "'" + id + "' cannot be a plugin's id.",
                    "Use lower-case letters and digits joined by hyphens, such as my-shape, and no Java keyword.");
        }
        if (workspace.extensions(DetectionFunction.class).stream()
                .anyMatch(each -> each.name().equals(id))) {
            throw InputException.at(
                    where, "The name '" + id + "' is taken by another detection function.", "Choose another.");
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
