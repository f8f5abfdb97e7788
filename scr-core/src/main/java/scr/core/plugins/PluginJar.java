package scr.core.plugins;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The content of an outside plugin's jar. */
final class PluginJar implements ModuleReader, Closeable {
    private static final String SERVICES = "META-INF/services/";

    private final Path path;
    private final JarFile jar;

    PluginJar(Path path) throws IOException {
        this.path = path;
        this.jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    }

    URI location() {
        return path.toUri();
    }

    /** Returns the packages that hold classes. */
    Set<String> packages() {
        Set<String> packages = new TreeSet<>();
        list().filter(name -> name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/"))
                .forEach(name ->
                        packages.add(name.substring(0, name.lastIndexOf('/')).replace('/', '.')));
        return packages;
    }

    /** Returns the jar's own module declaration, if it has one. */
    Optional<ModuleDescriptor> declaration() throws IOException {
        Optional<InputStream> found = open("module-info.class");
        if (found.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = found.get()) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    /** Returns the providers of each service, from {@code META-INF/services} or else the module declaration. */
    Map<String, List<String>> services() throws IOException {
        Map<String, List<String>> services = new TreeMap<>();
        declaration()
                .ifPresent(module -> module.provides().forEach(each -> services.put(each.service(), each.providers())));
        for (String name : list().filter(each -> each.startsWith(SERVICES)).toList()) {
            try (InputStream in = open(name).orElseThrow()) {
                services.put(
                        name.substring(SERVICES.length()),
                        new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .lines()
                                .map(line -> line.replaceFirst("#.*", "").strip())
                                .filter(line -> !line.isEmpty())
                                .distinct()
                                .toList());
            }
        }
        return services;
    }

    @Override
    public Optional<URI> find(String name) throws IOException {
        JarEntry entry = jar.getJarEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try {
            String escaped = new URI(null, null, "/" + entry.getRealName(), null).toASCIIString();
            return Optional.of(new URI("jar:" + location() + "!" + escaped));
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    @Override
    public Optional<InputStream> open(String name) throws IOException {
        JarEntry entry = jar.getJarEntry(name);
        return entry == null ? Optional.empty() : Optional.of(jar.getInputStream(entry));
    }

    @Override
    public Stream<String> list() {
        return jar.versionedStream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName);
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
