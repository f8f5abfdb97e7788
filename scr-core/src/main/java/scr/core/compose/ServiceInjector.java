package scr.core.compose;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.PrivateBinder;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.model.Context;
import scr.api.model.InjectedService;
import scr.api.model.Service;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/**
 * The services of one run, which Guice constructs when a part first asks for them. Those of the run are the injector's
 * singletons, and the others live in a {@link ChainScope}. Thread-safe.
 */
final class ServiceInjector {
    private final Registry registry;
    private final Habitat habitat;
    private final Location file;
    private final Map<Class<?>, List<Service<?>>> offers = new LinkedHashMap<>();
    private final ChainScope chainScope = new ChainScope();
    private @Nullable Injector injector;

    ServiceInjector(Registry registry, Habitat habitat, Location file) {
        this.registry = registry;
        this.habitat = habitat;
        this.file = file;
        for (Service<?> service : registry.all(Service.class)) {
            offers.computeIfAbsent(service.type(), type -> new ArrayList<>()).add(service);
        }
    }

    /**
     * Returns a chain's instance of a service, if a plugin offers it; {@code used} is told of it and of all that it
     * needs.
     */
    <T> Optional<T> find(Class<T> type, ChainScope.ChainServices chain, Consumer<Extension> used) {
        if (!offers.containsKey(type)) {
            return Optional.empty();
        }
        needs(type, new LinkedHashSet<>()).forEach(used);
        try {
            return Optional.of(chainScope.within(chain, () -> injector().getInstance(type)));
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Returns the error for a service that no plugin offers. */
    InputException absent(Class<?> type) {
        List<Problem> problems = new ArrayList<>();
        problems.add(new Problem(
                file,
                "This model needs the service " + type.getSimpleName() + ", which no plugin offers.",
                "Install or repair the plugin that has it."));
        problems.addAll(registry.failures());
        return new InputException(problems);
    }

    /** Adds a type's service and all that its constructor needs, or throws the reason why it cannot be constructed. */
    private Set<Service<?>> needs(Class<?> type, Set<Service<?>> found) {
        Service<?> service = offer(type);
        if (found.add(service) && service instanceof InjectedService<?> injected) {
            for (Class<?> parameter : constructor(injected).getParameterTypes()) {
                if (parameter == Habitat.class) {
                    continue;
                }
                if (isOfRun(service) && (parameter == Context.class || !isOfRun(offer(parameter)))) {
                    throw unusable(service, "serves a whole run, but takes one chain's " + parameter.getSimpleName());
                }
                if (parameter != Context.class) {
                    needs(parameter, found);
                }
            }
        }
        return found;
    }

    private Service<?> offer(Class<?> type) {
        List<Service<?>> offered = offers.get(type);
        if (offered == null) {
            throw absent(type);
        }
        if (offered.size() > 1) {
            String owners = offered.stream().map(this::owner).collect(Collectors.joining(" and "));
            throw InputException.at(
                    file,
                    "The plugins " + owners + " each offer the service " + type.getSimpleName() + ".",
                    "Remove one of them.");
        }
        return offered.get(0);
    }

    private static boolean isOfRun(Service<?> service) {
        return service instanceof InjectedService<?> injected && injected.lifetime() == InjectedService.Lifetime.RUN;
    }

    @SuppressWarnings("unchecked") // A class's constructors make instances of that class.
    private <T> Constructor<? extends T> constructor(InjectedService<T> service) {
        Constructor<?>[] all = service.implementation().getDeclaredConstructors();
        if (all.length != 1 || Modifier.isAbstract(service.implementation().getModifiers())) {
            throw unusable(service, "must be a concrete class with exactly one constructor");
        }
        return (Constructor<? extends T>) all[0];
    }

    private String owner(Service<?> service) {
        return registry.owner(service).map(PluginInfo::id).orElse(service.name());
    }

    private InputException unusable(Service<?> service, String why) {
        return InputException.at(
                file,
                "The service '" + service.name() + "' of the plugin " + owner(service) + " " + why + ".",
                "Tell the plugin's author.");
    }

    private synchronized Injector injector() {
        if (injector == null) {
            injector = Guice.createInjector(binder -> {
                binder.disableCircularProxies();
                binder.bind(Habitat.class).toInstance(habitat);
                for (Class<?> type : offers.keySet()) {
                    // A service that cannot be constructed is left out, so that it stops only the models that need it.
                    if (new Problems().check(() -> needs(type, new HashSet<>()))) {
                        bind(binder, offer(type));
                    }
                }
            });
        }
        return injector;
    }

    private <T> void bind(Binder binder, Service<T> service) {
        Provider<Context> context = () -> chainScope.context(service);
        if (!(service instanceof InjectedService<T> injected)) {
            Provider<T> factory = () -> service.create(context.get());
            binder.bind(service.type()).toProvider(factory).in(chainScope);
        } else if (isOfRun(service)) {
            binder.bind(service.type()).toConstructor(constructor(injected)).in(Scopes.SINGLETON);
        } else {
            // Each service has a context of its own, so that binding is private to it.
            PrivateBinder own = binder.newPrivateBinder();
            own.bind(Context.class).toProvider(context);
            own.bind(service.type()).toConstructor(constructor(injected)).in(chainScope);
            own.expose(service.type());
        }
    }
}
