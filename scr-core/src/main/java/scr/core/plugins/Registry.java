package scr.core.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.Plugin;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.api.data.TableFormat;
import scr.api.sampling.Sampler;

/**
 * The plugins that were found, and their extensions. It is immutable, and threads may share it.
 *
 * <p>The order is fixed: the program's own plugins by id, then outside plugins by id, each after those that it needs;
 * then extensions given by instance. Where one of scr's own extensions and anyone else's have one name, or
 * offer one service, the other's is used.
 */
public final class Registry implements AutoCloseable {
    /** The version of the product and of its API. */
    public static final String VERSION = "0.1.0";

    static final String CLASH_REMEDY = "Remove one of the two, or rename one of the extensions.";

    private final List<Candidate> candidates;
    private final List<PluginInfo> plugins;
    private final Activator activator = new Activator();

    private Registry(List<Candidate> found) {
        candidates = Resolver.resolve(found);
        candidates.forEach(activator::activate);
        activator.yieldToOthers();
        plugins = candidates.stream().map(Candidate::info).toList();
        for (PluginInfo plugin : plugins) {
            if (plugin.id().equals(Activator.BY_INSTANCE) && plugin.failure() != null) {
                close();
                throw new InputException(List.of(plugin.failure()));
            }
        }
    }

    /** Returns a registry of the plugins on the program's own class path or module path. */
    public static Registry bundled() {
        return load(List.of(), List.of());
    }

    /** Returns a registry of these extensions and nothing else. */
    public static Registry of(Extension... extensions) {
        return new Registry(byInstance(List.of(extensions)));
    }

    /**
     * Returns a registry of the program's own plugins, outside plugins, and extensions given by instance. A broken
     * plugin is listed as failed, and throws nothing.
     *
     * @param paths jars, and folders of jars
     * @param instances further extensions; each takes the place of any plugin's that has the same class and name
     * @throws InputException if a path does not exist, or an instance cannot be used
     */
    public static Registry load(List<Path> paths, List<? extends Extension> instances) {
        List<Candidate> found = new ArrayList<>(Discovery.bundled());
        found.addAll(Discovery.outside(paths));
        found.addAll(byInstance(instances));
        return new Registry(found);
    }

    /** Returns what the manifests of some jars, or folders of jars, say. No code is loaded. */
    public static List<PluginInfo> installed(Path path) {
        return Discovery.jars(path).stream()
                .map(jar -> Discovery.outside(jar).info())
                .toList();
    }

    private static List<Candidate> byInstance(List<? extends Extension> instances) {
        if (instances.isEmpty()) {
            return List.of();
        }
        List<Extension> extensions = List.copyOf(instances);
        Plugin plugin = () -> extensions;
        Candidate candidate = new Candidate(PluginManifest.unstated(Activator.BY_INSTANCE), null, false);
        candidate.providers.add(() -> plugin);
        extensions.forEach(each -> candidate.prefixes.add(each.getClass().getName()));
        return List.of(candidate);
    }

    /** Returns every plugin, failed ones included. */
    public List<PluginInfo> plugins() {
        return plugins;
    }

    /** Returns the jar, cause and remedy of each plugin that failed. */
    public List<Problem> failures() {
        return plugins.stream()
                .map(PluginInfo::failure)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the extensions of a point. */
    public <E extends Extension> List<E> all(Class<E> point) {
        List<E> found = new ArrayList<>();
        for (PluginInfo plugin : plugins) {
            for (Extension extension : plugin.extensions()) {
                if (point.isInstance(extension)) {
                    found.add(point.cast(extension));
                }
            }
        }
        return Collections.unmodifiableList(found);
    }

    /**
     * Returns the extension of a point that has a name, if there is one.
     *
     * @param where the place in the user's input that gives the name
     * @throws InputException if two plugins give that name
     */
    public <E extends Extension> Optional<E> find(Class<E> point, String name, Location where) {
        for (Activator.Clash clash : activator.clashes) {
            if (clash.point().isAssignableFrom(point) && clash.name().equals(name)) {
                throw InputException.at(where, clash.message(), CLASH_REMEDY);
            }
        }
        return all(point).stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /**
     * Returns the extension of a point that has a name.
     *
     * @param where the place in the user's input that gives the name
     * @throws InputException if there is none, with the nearest name and every failed plugin; or if there are two
     */
    public <E extends Extension> E require(Class<E> point, String name, Location where) {
        return find(point, name, where).orElseThrow(() -> {
            List<String> names = all(point).stream().map(Extension::name).toList();
            List<Problem> failures = failures();
            List<Problem> problems = new ArrayList<>();
            problems.add(new Problem(
                    where,
                    "There is no " + ExtensionPoints.words(point) + " '" + name + "'.",
                    Names.suggest(name, names) + (failures.isEmpty() ? "" : " It may be in a plugin that failed:")));
            problems.addAll(failures);
            return new InputException(problems);
        });
    }

    /**
     * Returns the one extension of a point that has no name in a model file: another plugin's, or else the bundled one.
     */
    public <E extends Extension> E only(Class<E> point, Location where) {
        List<E> all = all(point);
        List<E> others = all.stream()
                .filter(each -> !owner(each).orElseThrow().bundled())
                .toList();
        List<E> best = others.isEmpty() ? all : others;
        if (best.size() != 1) {
            List<Problem> problems = new ArrayList<>(failures());
            problems.add(
                    0,
                    new Problem(
                            where,
                            "A model needs one " + ExtensionPoints.words(point) + ", and there are " + best.size()
                                    + ".",
                            best.isEmpty()
                                    ? "Install or repair the plugin that has it."
                                    : "Remove all but one of "
                                            + best.stream().map(Extension::name).toList() + "."));
            throw new InputException(problems);
        }
        return best.get(0);
    }

    /** Returns whether an extension has taken the place of a bundled one. */
    public boolean isReplacement(Extension extension) {
        return plugins.stream()
                .flatMap(plugin -> plugin.replaced().stream())
                .anyMatch(own -> ExtensionPoints.compete(own, extension));
    }

    /** Returns the plugins that can affect a model's draws: those of its parts, of samplers and of table formats. */
    public List<PluginInfo> behind(List<Extension> parts) {
        Set<Extension> used = new HashSet<>(parts);
        used.addAll(all(Sampler.class));
        used.addAll(all(TableFormat.class));
        return plugins.stream()
                .filter(plugin -> plugin.extensions().stream().anyMatch(used::contains))
                .toList();
    }

    /** Returns the plugin that offers an extension. */
    public Optional<PluginInfo> owner(Extension extension) {
        return first(candidate -> candidate.extensions.contains(extension));
    }

    /** Returns the plugin that holds a class. */
    public Optional<PluginInfo> owner(Class<?> type) {
        return owner(type.getModule().getName(), type.getName());
    }

    /** Returns the plugin whose code is at a place in a stack trace. */
    public Optional<PluginInfo> owner(StackTraceElement frame) {
        return owner(frame.getModuleName(), frame.getClassName());
    }

    /** Returns the plugin whose code was nearest to where an exception, or its deepest cause, was thrown. */
    public Optional<PluginInfo> blame(Throwable thrown) {
        Optional<PluginInfo> blamed = Optional.empty();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                Optional<PluginInfo> owner = owner(frame);
                if (owner.isPresent()) {
                    blamed = owner;
                    break;
                }
            }
        }
        return blamed;
    }

    private Optional<PluginInfo> owner(@Nullable String module, String className) {
        return first(each -> each.outside
                        && each.module != null
                        && each.module.getName().equals(module))
                .or(() -> first(each -> each.prefixes.stream().anyMatch(className::startsWith)));
    }

    private Optional<PluginInfo> first(Predicate<Candidate> test) {
        for (int i = 0; i < candidates.size(); i++) {
            if (test.test(candidates.get(i))) {
                return Optional.of(plugins.get(i));
            }
        }
        return Optional.empty();
    }

    /** Closes the jars of outside plugins, whose extensions must not be used afterwards. */
    @Override
    public void close() {
        try {
            for (PluginJar jar : activator.jars) {
                jar.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
