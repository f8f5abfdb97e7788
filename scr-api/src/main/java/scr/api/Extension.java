package scr.api;

import java.util.List;

/**
 * A named, stateless factory that users select by its name.
 *
 * <p>An extension point is an interface that extends this one directly, and a plugin may declare its own. Names are
 * unique within a point. One instance serves every model and thread.
 *
 * @since 0.1.0
 */
public interface Extension {
    /** Returns the name that users write, such as the {@code type} of a table. */
    String name();

    /** Returns one sentence that says what this is, with its formula if it has one. */
    String summary();

    /** Returns the keys, or a term's arguments, that this reads. Any other key is an error. */
    default List<Key> keys() {
        return List.of();
    }

    /** Returns the literature that a report using this extension should cite. */
    default List<String> citations() {
        return List.of();
    }
}
