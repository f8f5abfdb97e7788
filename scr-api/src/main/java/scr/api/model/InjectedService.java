package scr.api.model;

import java.util.List;
import scr.api.Key;
import scr.api.data.Habitat;

/**
 * A {@link Service} that the framework constructs. Its implementation has one constructor, which need not be public,
 * and each parameter is given by its type: another service, the {@link Habitat}, or the service's own {@link Context}.
 *
 * <p>On the module path, the implementation's package must be open to {@code com.google.guice}. That of an outside jar
 * always is.
 *
 * @param <T> the interface that parts ask {@link Context#service} for
 * @since 0.2.0
 */
public final class InjectedService<T> implements Service<T> {
    private final String name;
    private final String summary;
    private final Class<T> type;
    private final Class<? extends T> implementation;
    private final Lifetime lifetime;
    private final List<Key> keys;

    /** The scope within which there is one instance. */
    public enum Lifetime {
        /**
         * One for all the chains of a run. It must be thread-safe, and can take neither a context nor a chain's
         * services.
         */
        RUN,
        /** One for each chain, used by one thread at a time. */
        CHAIN
    }

    /** Describes a service, and the keys that it reads. */
    public InjectedService(
            String name,
            String summary,
            Class<T> type,
            Class<? extends T> implementation,
            Lifetime lifetime,
            Key... keys) {
        this.name = name;
        this.summary = summary;
        this.type = type;
        this.implementation = implementation;
        this.lifetime = lifetime;
        this.keys = List.of(keys);
    }

    /** Returns the class that is constructed. */
    public Class<? extends T> implementation() {
        return implementation;
    }

    /** Returns the scope within which there is one instance. */
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public List<Key> keys() {
        return keys;
    }

    @Override
    public Class<T> type() {
        return type;
    }

    /** Returns the instance that the framework has constructed for that context. */
    @Override
    public T create(Context context) {
        return context.service(type);
    }
}
