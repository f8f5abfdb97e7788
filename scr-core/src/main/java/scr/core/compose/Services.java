package scr.core.compose;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.model.Context;
import scr.api.model.Service;
import scr.core.plugins.Registry;

/** The services of one model. Each is a Guice singleton, created when a part first asks for it. */
final class Services {
    private final Registry registry;
    private final Function<Service<?>, Context> contexts;
    private final Location file;
    private final Map<Class<?>, List<Service<?>>> offers = new LinkedHashMap<>();
    private @Nullable Injector injector;

    Services(Registry registry, Function<Service<?>, Context> contexts, Location file) {
        this.registry = registry;
        this.contexts = contexts;
        this.file = file;
        for (Service<?> service : registry.all(Service.class)) {
            offers.computeIfAbsent(service.type(), type -> new ArrayList<>()).add(service);
        }
    }

    <T> Optional<T> find(Class<T> type) {
        List<Service<?>> offered = offers.get(type);
        if (offered == null) {
            return Optional.empty();
        }
        if (offered.size() > 1) {
            String owners = offered.stream()
                    .map(each -> registry.owner(each).map(plugin -> plugin.id()).orElse(each.name()))
                    .collect(Collectors.joining(" and "));
            throw InputException.at(
                    file,
                    "The plugins " + owners + " each offer the service " + type.getSimpleName() + ".",
                    "Remove one of them.");
        }
        if (injector == null) {
            injector = Guice.createInjector(binder -> {
                binder.disableCircularProxies();
                offers.values().forEach(each -> bind(binder, each.get(0)));
            });
        }
        try {
            return Optional.of(injector.getInstance(type));
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    <T> T require(Class<T> type) {
        return find(type).orElseThrow(() -> {
            List<Problem> problems = new ArrayList<>();
            problems.add(new Problem(
                    file,
                    "This model needs the service " + type.getSimpleName() + ", which no plugin offers.",
                    "Install or repair the plugin that has it."));
            problems.addAll(registry.failures());
            return new InputException(problems);
        });
    }

    private <T> void bind(Binder binder, Service<T> service) {
        Provider<T> provider = () -> service.create(contexts.apply(service));
        binder.bind(service.type()).toProvider(provider).in(Scopes.SINGLETON);
    }
}
