package scr.core.plugins;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import scr.api.Plugin;

/**
 * Defines an outside jar, with the libraries merged into it, as the one module of its own layer.
 *
 * <p>The module is described here, whatever the jar declares. As an automatic module it would read every module of the
 * program, and its own copy of a library would clash with ours; as declared, it would require a module {@code scr.api},
 * and on the class path there is none.
 */
final class PluginLayer {
    private PluginLayer() {}

    /** Defines the plugin's module and returns new instances of its providers. */
    static List<Plugin> load(Candidate plugin, PluginJar jar, List<Candidate> dependencies)
            throws BrokenPlugin, IOException, ReflectiveOperationException {
        Map<String, List<String>> services = jar.services();
        List<String> providers = services.getOrDefault(Plugin.class.getName(), List.of());
        if (providers.isEmpty()) {
            throw new BrokenPlugin(
                    "It provides no " + Plugin.class.getName() + ".",
                    "Name the class that implements it in META-INF/services/" + Plugin.class.getName() + ".");
        }
        Module module = define(describe(plugin, jar, services), jar, dependencies);
        plugin.module = module;
        List<Plugin> instances = new ArrayList<>();
        for (String name : providers) {
            Class<?> type = Class.forName(module, name);
            if (type == null || !Plugin.class.isAssignableFrom(type)) {
                throw new BrokenPlugin(
                        "It names the provider " + name + ", but holds no such class that implements Plugin.",
                        "Correct META-INF/services/" + Plugin.class.getName() + ". The class must be in a package.");
            }
            instances.add(type.asSubclass(Plugin.class).getConstructor().newInstance());
        }
        return instances;
    }

    private static ModuleDescriptor describe(Candidate plugin, PluginJar jar, Map<String, List<String>> services)
            throws BrokenPlugin {
        // Underscores keep any id from being a Java keyword, and distinct ids distinct.
        String name = "plugin._" + plugin.id().replace("-", "_").replace(".", "__");
        ModuleDescriptor.Builder module = ModuleDescriptor.newOpenModule(name).version(plugin.manifest.version());
        Set<String> packages = jar.packages();
        if (packages.stream().anyMatch(ApiOnlyLoader::isApi)) {
            throw new BrokenPlugin(
                    "It holds its own copy of the API.", "Build it with scr-api in Maven's 'provided' scope.");
        }
        Set<String> visible = new HashSet<>();
        for (Module runtime : ModuleLayer.boot().modules()) {
            if (ApiOnlyLoader.isRuntime(runtime)) {
                module.requires(runtime.getName());
                runtime.getPackages().stream().filter(runtime::isExported).forEach(visible::add);
            }
        }
        packages.removeAll(visible);
        packages.removeIf(each -> !isName(each));
        visible.addAll(packages);
        module.packages(packages);
        for (String export : Set.copyOf(plugin.manifest.exports())) {
            if (!packages.contains(export)) {
                throw new BrokenPlugin(
                        "It exports the package " + export + ", which it does not hold.", "Correct Scr-Exports.");
            }
            module.exports(export);
        }
        // Libraries inside the jar may look up services of their own, which a named module must declare.
        services.forEach((service, providers) -> {
            List<String> own = providers.stream()
                    .filter(provider -> packages.contains(ApiOnlyLoader.packageOf(provider)) && isName(provider))
                    .toList();
            if (visible.contains(ApiOnlyLoader.packageOf(service)) && isName(service) && !own.isEmpty()) {
                module.uses(service).provides(service, own);
            }
        });
        return module.build();
    }

    private static Module define(ModuleDescriptor descriptor, PluginJar jar, List<Candidate> dependencies)
            throws BrokenPlugin {
        Map<String, ClassLoader> imports = new HashMap<>();
        List<Module> reads = new ArrayList<>(List.of(Plugin.class.getModule()));
        for (Candidate dependency : dependencies) {
            Module module = Objects.requireNonNull(dependency.module);
            reads.add(module);
            for (String export : dependency.manifest.exports()) {
                if (descriptor.packages().contains(export)) {
                    throw new BrokenPlugin(
                            "It holds its own copy of " + export + ", which '" + dependency.id() + "' exports.",
                            "Build it with that plugin in Maven's 'provided' scope.");
                }
                imports.put(export, module.getClassLoader());
            }
        }
        vectorModule().ifPresent(reads::add);
        ModuleLayer boot = ModuleLayer.boot();
        Configuration configuration =
                boot.configuration().resolve(finder(descriptor, jar), ModuleFinder.of(), Set.of(descriptor.name()));
        ModuleLayer.Controller controller =
                ModuleLayer.defineModulesWithOneLoader(configuration, List.of(boot), new ApiOnlyLoader(imports));
        Module module = controller.layer().findModule(descriptor.name()).orElseThrow();
        reads.forEach(other -> controller.addReads(module, other));
        return module;
    }

    /** The Vector API may have been loaded after start-up, and is then outside the boot layer. */
    private static Optional<Module> vectorModule() {
        try {
            return Optional.of(Class.forName("jdk.incubator.vector.Vector", false, ClassLoader.getPlatformClassLoader())
                    .getModule());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private static ModuleFinder finder(ModuleDescriptor descriptor, PluginJar jar) {
        ModuleReference reference = new ModuleReference(descriptor, jar.location()) {
            @Override
            public ModuleReader open() {
                return jar;
            }
        };
        return new ModuleFinder() {
            @Override
            public Optional<ModuleReference> find(String name) {
                return name.equals(descriptor.name()) ? Optional.of(reference) : Optional.empty();
            }

            @Override
            public Set<ModuleReference> findAll() {
                return Set.of(reference);
            }
        };
    }

    private static boolean isName(String qualifiedName) {
        try {
            ModuleDescriptor.newModule(qualifiedName);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
