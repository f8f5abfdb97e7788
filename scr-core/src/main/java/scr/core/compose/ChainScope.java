package scr.core.compose;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import scr.api.model.Context;
import scr.api.model.Service;

/** The Guice scope of one chain's services. Whichever thread asks for a service says whose chain it works for. */
final class ChainScope implements com.google.inject.Scope {
    @SuppressWarnings("ThreadLocalUsage") // One for each run, and set only for the length of a call.
    private final ThreadLocal<ChainServices> current = new ThreadLocal<>();

    /** One chain's instances, and the context that it gives each service. */
    record ChainServices(Map<Object, Object> instances, Function<Service<?>, Context> contexts) {
        ChainServices(Function<Service<?>, Context> contexts) {
            this(new HashMap<>(), contexts);
        }
    }

    <T> T within(ChainServices chain, Supplier<T> work) {
        ChainServices outer = current.get();
        current.set(chain);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                current.remove();
            } else {
                current.set(outer);
            }
        }
    }

    Context context(Service<?> service) {
        return current.get().contexts().apply(service);
    }

    @Override
    @SuppressWarnings("unchecked") // Each instance is kept under the key of its own type.
    public <T> com.google.inject.Provider<T> scope(
            com.google.inject.Key<T> key, com.google.inject.Provider<T> unscoped) {
        return () -> {
            // Not computeIfAbsent: constructing one service may ask for others.
            Map<Object, Object> instances = current.get().instances();
            T instance = (T) instances.get(key);
            if (instance == null) {
                instance = unscoped.get();
                instances.put(key, instance);
            }
            return instance;
        };
    }
}
