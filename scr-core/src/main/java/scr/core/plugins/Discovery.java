package scr.core.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Plugin;
import scr.api.data.InputException;
import scr.api.data.Location;

/** Finds plugins and reads their manifests. It runs none of their code. */
final class Discovery {
    /** A service loader need not move on after an error, so the search gives up after this many. */
    private static final int MOST_ERRORS = 20;

    /** The packages of scr's own plugins. Unlike a manifest, they survive a program that merges its jars. */
    private static final String BUNDLED = "scr.plugin.";

    private Discovery() {}

    /** Returns the plugins on the program's own class path or module path, by id. */
    static List<Candidate> bundled() {
        List<Candidate> found = new ArrayList<>();
        Map<Path, Candidate> bySource = new HashMap<>();
        Iterator<ServiceLoader.Provider<Plugin>> providers =
                ServiceLoader.load(Plugin.class, Discovery.class.getClassLoader()).stream()
                        .iterator();
        for (int errors = 0; errors < MOST_ERRORS; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<Plugin> provider = providers.next();
                Path source = source(provider.type());
                Candidate candidate = bySource.get(source);
                if (candidate == null) {
                    candidate = bundled(provider.type(), source);
                    found.add(candidate);
                    if (!candidate.id().equals(provider.type().getName())) {
                        bySource.put(source, candidate);
                    }
                }
                candidate.providers.add(provider);
                candidate.bundled = provider.type().getName().startsWith(BUNDLED);
                candidate.prefixes.add(provider.type().getPackageName() + ".");
                candidate.module = provider.type().getModule();
            } catch (ServiceConfigurationError | LinkageError e) {
                found.add(new Candidate(PluginManifest.unstated("unknown-" + ++errors), null, false)
                        .fail(new BrokenPlugin(
                                "A plugin on the class path cannot be loaded: " + e + ".",
                                "Rebuild it, or take it off the class path.")));
            }
        }
        found.sort(Comparator.comparing(Candidate::id));
        return found;
    }

    private static Candidate bundled(Class<?> provider, @Nullable Path source) {
        PluginManifest unstated = PluginManifest.unstated(provider.getName());
        try {
            Attributes attributes = source == null ? new Attributes() : attributes(source);
            boolean stated = attributes.getValue(PluginManifest.ID) != null;
            return new Candidate(stated ? PluginManifest.of(attributes) : unstated, source, false);
        } catch (BrokenPlugin e) {
            return new Candidate(unstated, source, false).fail(e);
        }
    }

    /** Returns the plugins in some jars and folders of jars, by id. Identical copies of a jar count once. */
    static List<Candidate> outside(List<Path> paths) {
        List<Candidate> found = new ArrayList<>();
        for (Path path : paths) {
            for (Path jar : jars(path)) {
                Candidate candidate = outside(jar);
                if (found.stream().noneMatch(other -> other.id().equals(candidate.id()) && same(other.source, jar))) {
                    found.add(candidate);
                }
            }
        }
        found.sort(Comparator.comparing(Candidate::id));
        return found;
    }

    static Candidate outside(Path jar) {
        try {
            return new Candidate(PluginManifest.of(attributes(jar)), jar, true);
        } catch (BrokenPlugin e) {
            return new Candidate(PluginManifest.unstated(String.valueOf(jar.getFileName())), jar, true).fail(e);
        }
    }

    static List<Path> jars(Path path) {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> {
                        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                        return name.endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file);
                    })
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.at(
                    Location.of(path.toString()),
                    Files.exists(path) ? "This folder of plugins cannot be read." : "There is no such jar or folder.",
                    "Give the path of a plugin's jar, or of a folder of such jars.");
        }
    }

    private static boolean same(@Nullable Path one, Path other) {
        try {
            return one != null && Files.mismatch(one, other) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static Attributes attributes(Path source) throws BrokenPlugin {
        try {
            if (Files.isDirectory(source)) {
                Path file = source.resolve(JarFile.MANIFEST_NAME);
                try (InputStream in = Files.exists(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
                    return new Manifest(in).getMainAttributes();
                }
            }
            try (JarFile jar = new JarFile(source.toFile(), false)) {
                Manifest manifest = jar.getManifest();
                return manifest == null ? new Attributes() : manifest.getMainAttributes();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static BrokenPlugin unreadable(Exception cause) {
        return new BrokenPlugin(
                "It is not a readable jar (" + cause.getMessage() + ").", "Download or build it again, or remove it.");
    }

    static @Nullable Path source(Class<?> type) {
        CodeSource code = type.getProtectionDomain().getCodeSource();
        try {
            return code == null
                            || code.getLocation() == null
                            || !code.getLocation().getProtocol().equals("file")
                    ? null
                    : Path.of(code.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
            return null;
        }
    }
}
