package scr.api.model;

import scr.api.Extension;

/**
 * Something that one plugin offers to the parts of others, once per model.
 *
 * @param <T> the interface that parts ask {@link Context#service} for
 * @since 0.1.0
 */
public interface Service<T> extends Extension {
    /** Returns the interface offered. */
    Class<T> type();

    /** Creates the service, when a model first asks for it; the context's settings are the whole model file. */
    T create(Context context);
}
