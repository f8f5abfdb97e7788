package scr.plugin.studies;

import java.util.List;
import java.util.Locale;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Names;

/**
 * A scenario or a fit: a name, and what it changes in the model file.
 *
 * @param name what results call it
 * @param table the changes, as the study file gives them
 */
record Variant(String name, Document table) {
    static final String SIMULATE = "simulate";
    static final String ONLY_SESSIONS = "only-sessions";
    static final String TRUE_EFFECTS = "true-effects";
    private static final String REMOVE = "remove";

    /** Returns a model file with these changes, other than those for simulation alone. */
    Document applyTo(Document model) {
        Document changed = flat(model);
        Object removed = table.get(REMOVE);
        for (Object path : removed == null ? List.of() : removed instanceof List<?> list ? list : List.of(removed)) {
            changed = remove(changed, path.toString(), path.toString());
        }
        return changed.merge(flat(
                table.without(REMOVE).without(SIMULATE).without(ONLY_SESSIONS).without(TRUE_EFFECTS)));
    }

    /** Returns the changes that hold only while data are simulated. */
    Variant simulation() {
        return new Variant(name, table.table(SIMULATE));
    }

    /** Returns a name for files: readable, safe in any shell and file system, and different for different names. */
    String slug() {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
        return plain.substring(0, Math.min(40, plain.length())) + "-"
                + new Digest().add(name).hex().substring(0, 8);
    }

    /** Gives each parameter one spelling, so that a change meets the key that it replaces. */
    private static Document flat(Document model) {
        Document flat = model;
        for (String table : List.of("truth", "priors")) {
            flat = flat.has(table) ? flat.with(flat.table(table).flatten(), table) : flat;
        }
        return flat;
    }

    private Document remove(Document from, String path, String whole) {
        if (from.has(path)) {
            return from.without(path);
        }
        for (String key : from.keys()) {
            if (path.startsWith(key + ".") && from.get(key) instanceof Document inner) {
                return from.with(remove(inner, path.substring(key.length() + 1), whole), key);
            }
        }
        throw InputException.at(
                table.location(REMOVE),
                "The model has no '" + whole + "' to remove.",
                Names.suggest(path, from.keys()));
    }
}
