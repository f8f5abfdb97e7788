package scr.api;

/**
 * One key of a model file's table. Validation, {@code scr plugins} and the reference pages all read this.
 *
 * @param name the key as users write it
 * @param kind what its value is
 * @param help one sentence: meaning, and the default if there is one
 * @since 0.1.0
 */
public record Key(String name, Kind kind, String help) {
    /** What a key's value is. */
    public enum Kind {
        /** A number. */
        NUMBER,
        /** An array of numbers. */
        NUMBERS,
        /** A string. */
        TEXT,
        /** True or false. */
        FLAG,
        /** A path, relative to the model file. */
        FILE,
        /** A formula, {@code "~ 1"} by default. The key also names its parameters. */
        FORMULA,
        /** A nested table, whose keys the extension checks. */
        TABLE
    }

    /** Returns a key whose value is a number. */
    public static Key number(String name, String help) {
        return new Key(name, Kind.NUMBER, help);
    }

    /** Returns a key whose value is a string. */
    public static Key text(String name, String help) {
        return new Key(name, Kind.TEXT, help);
    }

    /** Returns a key whose value is a path. */
    public static Key file(String name, String help) {
        return new Key(name, Kind.FILE, help);
    }

    /** Returns a key whose value is a formula. */
    public static Key formula(String name, String help) {
        return new Key(name, Kind.FORMULA, help);
    }
}
