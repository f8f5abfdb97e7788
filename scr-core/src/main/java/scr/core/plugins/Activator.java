package scr.core.plugins;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import scr.api.Extension;
import scr.api.Plugin;
import scr.core.plugins.PluginInfo.State;

/** Runs resolved plugins, one after another, and takes their extensions. Whatever one throws fails it alone. */
final class Activator {
    /** The id under which extensions given by instance are listed. No manifest can give it. */
    static final String BY_INSTANCE = "(by instance)";

    private static final String TELL_AUTHOR = "Tell the plugin's author, or remove it.";

    /** A name that two plugins gave at one point, with a sentence that names both jars. */
    record Clash(Class<? extends Extension> point, String name, String message) {}

    final List<Clash> clashes = new ArrayList<>();
    final List<PluginJar> jars = new ArrayList<>();

    private final Map<String, Candidate> byId = new HashMap<>();
    private final List<Candidate> activated = new ArrayList<>();

    /** Who holds each name. Bundled plugins can clash only with each other, and so can the rest. */
    private final Map<Name, Candidate> owners = new HashMap<>();

    private record Name(boolean bundled, Class<?> point, String name) {}

    void activate(Candidate candidate) {
        byId.merge(candidate.id(), candidate, (first, next) -> first.bundled ? next : first);
        activated.add(candidate);
        if (candidate.state != State.RESOLVED) {
            return;
        }
        try {
            List<Extension> extensions = new ArrayList<>();
            for (Plugin plugin : instantiate(candidate)) {
                extensions.addAll(plugin.extensions());
            }
            if (candidate.id().equals(BY_INSTANCE)) {
                extensions.forEach(this::displaceTwin);
            }
            claim(candidate, extensions);
            candidate.extensions = List.copyOf(extensions);
            candidate.state = State.ACTIVE;
        } catch (BrokenPlugin e) {
            candidate.fail(e);
        } catch (IOException e) {
            candidate.fail(Discovery.unreadable(e));
        } catch (Exception | LinkageError | ServiceConfigurationError | AssertionError | StackOverflowError e) {
            candidate.fail(explain(e));
        }
    }

    /** Withdraws each bundled extension whose place another plugin has taken, perhaps before scr had one. */
    void yieldToOthers() {
        List<Extension> others = activated.stream()
                .filter(each -> !each.bundled)
                .flatMap(each -> each.extensions.stream())
                .toList();
        for (Candidate candidate : others.isEmpty() ? List.<Candidate>of() : activated) {
            if (candidate.bundled) {
                candidate.replaced = candidate.extensions.stream()
                        .filter(own -> others.stream().anyMatch(other -> ExtensionPoints.compete(own, other)))
                        .toList();
                candidate.extensions = candidate.extensions.stream()
                        .filter(own -> !candidate.replaced.contains(own))
                        .toList();
            }
        }
    }

    /** A plugin's own tests give by instance what the class path also offers. That is one extension, not a clash. */
    private void displaceTwin(Extension instance) {
        for (Candidate other : activated) {
            List<Extension> rest = new ArrayList<>(other.extensions);
            if (rest.removeIf(each ->
                    each.getClass() == instance.getClass() && each.name().equals(instance.name()))) {
                other.extensions = List.copyOf(rest);
                ExtensionPoints.of(instance)
                        .forEach(point -> owners.remove(new Name(other.bundled, point, instance.name())));
            }
        }
    }

    private List<? extends Plugin> instantiate(Candidate candidate)
            throws BrokenPlugin, IOException, ReflectiveOperationException {
        List<Candidate> dependencies = new ArrayList<>();
        for (String id : candidate.manifest.requires().keySet()) {
            Candidate dependency = Objects.requireNonNull(byId.get(id));
            Resolver.requireUsable(dependency);
            dependencies.add(dependency);
        }
        if (!candidate.outside) {
            return candidate.providers.stream().<Plugin>map(each -> each.get()).toList();
        }
        PluginJar jar = new PluginJar(Objects.requireNonNull(candidate.source));
        jars.add(jar);
        return PluginLayer.load(candidate, jar, dependencies);
    }

    /** Takes the names of all these extensions, or of none. */
    private void claim(Candidate candidate, List<Extension> extensions) throws BrokenPlugin {
        Map<Name, Candidate> claimed = new HashMap<>();
        List<String> messages = new ArrayList<>();
        for (Extension extension : extensions) {
            String name = extension.name();
            for (Class<? extends Extension> point : checkedPoints(extension)) {
                Name key = new Name(candidate.bundled, point, name);
                Candidate rival = owners.getOrDefault(key, claimed.put(key, candidate));
                if (rival != null) {
                    String message = "The " + ExtensionPoints.words(point) + " '" + name + "' is defined twice: by "
                            + rival.origin() + " and by " + candidate.origin() + ".";
                    clashes.add(new Clash(point, name, message));
                    messages.add(message);
                }
            }
        }
        if (!messages.isEmpty()) {
            throw new BrokenPlugin(String.join(" ", messages), Registry.CLASH_REMEDY);
        }
        owners.putAll(claimed);
    }

    private static List<Class<? extends Extension>> checkedPoints(Extension extension) throws BrokenPlugin {
        String its = "Its extension " + extension.getClass().getName();
        if (extension.name() == null || extension.name().isBlank()) {
            throw new BrokenPlugin(its + " has no name.", "Return one from name().");
        }
        if (extension.summary() == null || extension.keys() == null || extension.citations() == null) {
            throw new BrokenPlugin(its + " returns null from summary(), keys() or citations().", TELL_AUTHOR);
        }
        List<Class<? extends Extension>> points = ExtensionPoints.of(extension);
        if (points.isEmpty()) {
            throw new BrokenPlugin(
                    its + " serves no extension point.", "Implement an interface that extends Extension.");
        }
        return points;
    }

    private static BrokenPlugin explain(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null
                && (cause instanceof InvocationTargetException
                        || cause instanceof ExceptionInInitializerError
                        || cause instanceof ServiceConfigurationError)) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return new BrokenPlugin(
                    "It was built for a newer Java than this one, which is "
                            + Runtime.version().feature() + ".",
                    "Run scr on a newer Java, or build the plugin with --release 17.");
        }
        if (cause instanceof NoClassDefFoundError) {
            return new BrokenPlugin(
                    "It uses the class " + String.valueOf(cause.getMessage()).replace('/', '.')
                            + ", which it cannot see.",
                    "Bundle that library in the jar, or name the plugin that exports it in Scr-Requires.");
        }
        if (cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException) {
            return new BrokenPlugin(
                    "Its provider cannot be created (" + cause + ").",
                    "Make the class public, with a public constructor that takes no arguments.");
        }
        StackTraceElement[] trace = cause.getStackTrace();
        String where = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return new BrokenPlugin("It threw " + cause + where + " while starting.", TELL_AUTHOR);
    }
}
