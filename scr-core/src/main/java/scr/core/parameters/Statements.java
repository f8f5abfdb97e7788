package scr.core.parameters;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Link;

/** A table whose keys name parameters, on either scale and with or without an index: priors, or true values. */
final class Statements {
    private static final Pattern SCALED = Pattern.compile("(log|logit|cloglog)\\s*\\((.*)\\)(\\[.*])?");

    /**
     * What the user says of one name.
     *
     * @param key the key as written
     * @param name the parameter, or the stem of several
     * @param scale the function around the name
     * @param value what is said
     * @param where the key's line
     */
    record Statement(String key, String name, Link scale, Object value, Location where) {}

    private final Map<String, Statement> byName = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Statements(Document table, Problems problems) {
        Document flat = table.flatten();
        for (String key : flat.keys()) {
            Matcher call = SCALED.matcher(key.strip());
            boolean scaled = call.matches();
            String name = scaled ? call.group(2).strip() + Objects.toString(call.group(3), "") : key.strip();
            Link scale = scaled ? Link.valueOf(call.group(1).toUpperCase(Locale.ROOT)) : Link.IDENTITY;
            Statement statement =
                    new Statement(key, name, scale, Objects.requireNonNull(flat.get(key)), flat.location(key));
            Statement other = byName.putIfAbsent(name, statement);
            if (other != null) {
                problems.add(
                        statement.where(),
                        "'" + key + "' and '" + other.key() + "' (" + other.where() + ") are the same parameter.",
                        "Keep one of them.");
            }
        }
    }

    /** Returns a name without its index. */
    static String stem(String name) {
        int index = name.indexOf('[');
        return index > 0 && name.endsWith("]") ? name.substring(0, index) : name;
    }

    Collection<Statement> all() {
        return byName.values();
    }

    /** Returns what is said of a parameter by its full name, or else by its stem. */
    @Nullable
    Statement find(String name) {
        used.add(name);
        used.add(stem(name));
        return byName.getOrDefault(name, byName.get(stem(name)));
    }

    List<Statement> unused() {
        return byName.values().stream()
                .filter(each -> !used.contains(each.name()))
                .toList();
    }
}
