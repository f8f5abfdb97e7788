package scr.api.model;

import java.util.List;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * One table of the model file. A missing or mistyped value is an {@link InputException} with file and line.
 *
 * @since 0.1.0
 */
public interface Settings {
    /** Returns the table's dotted path, such as {@code survey.live}; empty for the whole file. */
    String path();

    /** Returns the last part of the path, such as {@code live}. */
    String name();

    /** Returns the keys that the user wrote, in their order. */
    List<String> keys();

    /** Returns whether the user wrote this key. */
    boolean has(String key);

    /** Returns a required number. */
    double number(String key);

    /** Returns a number, or the fallback, which is then recorded as a default. */
    double number(String key, double fallback);

    /** Returns a whole number, or the fallback. */
    int integer(String key, int fallback);

    /** Returns a required array of numbers; a lone number is an array of one. */
    double[] numbers(String key);

    /** Returns a required string. */
    String text(String key);

    /** Returns a string, or the fallback. */
    String text(String key, String fallback);

    /** Returns one of the options; the first is the default. */
    String choice(String key, String... options);

    /** Returns true or false, or the fallback. */
    boolean flag(String key, boolean fallback);

    /** Returns a nested table, which is empty if the user left it out. */
    Settings table(String key);

    /** Returns where the key stands, or where its table starts if it was left out. */
    Location location(String key);

    /** Returns an error about a key, for the caller to throw. */
    default InputException error(String key, String message, String remedy) {
        return InputException.at(location(key), message, remedy);
    }

    /**
     * Returns an array's values as text; a lone value is an array of one, and a key that was left out has none.
     *
     * @since 0.2.0
     */
    default List<String> texts(String key) {
        return has(key) ? List.of(text(key)) : List.of();
    }

    /**
     * Returns a whole number too large for {@link #integer}, such as a seed, or the fallback.
     *
     * @since 0.2.0
     */
    default long whole(String key, long fallback) {
        return has(key) ? integer(key, 0) : fallback;
    }
}
