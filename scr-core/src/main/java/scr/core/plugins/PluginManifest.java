package scr.core.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.regex.Pattern;

/**
 * What a jar's manifest declares.
 *
 * @param requires the versions needed of other plugins, by id
 * @param exports the packages that dependent plugins may use
 */
record PluginManifest(
        String id, String version, VersionRange api, Map<String, VersionRange> requires, List<String> exports) {
    static final String ID = "Scr-Plugin-Id";
    static final Pattern VALID_ID = Pattern.compile("[a-z][a-z0-9]*([.-][a-z0-9]+)*");

    /** Returns the stand-in for a plugin whose manifest is lost, as when a program merges its jars into one. */
    static PluginManifest unstated(String id) {
        return new PluginManifest(id, "0", VersionRange.parse("0"), Map.of(), List.of());
    }

    static PluginManifest of(Attributes attributes) throws BrokenPlugin {
        String id = required(attributes, ID);
        if (!VALID_ID.matcher(id).matches()) {
            throw new BrokenPlugin(
                    "Its id '" + id + "' is not valid.",
                    "Use lower-case letters and digits, joined by hyphens or dots, in " + ID + ".");
        }
        try {
            String version = required(attributes, "Scr-Plugin-Version");
            VersionRange.version(version);
            Map<String, VersionRange> requires = new LinkedHashMap<>();
            for (String need : items(attributes, "Scr-Requires", ";")) {
                String[] words = need.split("\\s+|(?=[\\[(])", 2);
                requires.put(words[0], VersionRange.parse(words.length > 1 ? words[1] : "0"));
            }
            VersionRange api = VersionRange.parse(required(attributes, "Scr-Api-Range"));
            return new PluginManifest(id, version, api, requires, items(attributes, "Scr-Exports", "[,;]"));
        } catch (IllegalArgumentException e) {
            throw new BrokenPlugin(
                    "Its manifest is wrong: " + e.getMessage() + ".",
                    "Write a version as 1.2.0, a range as [1.2,2), and Scr-Requires as 'one [1,2); other [3,4)'.");
        }
    }

    private static String required(Attributes attributes, String name) throws BrokenPlugin {
        String value = attributes.getValue(name);
        if (value == null || value.isBlank()) {
            throw new BrokenPlugin(
                    "Its manifest has no " + name + ".",
                    "If this is a plugin, add that entry; if it is a library, bundle it in the plugin that uses it.");
        }
        return value.strip();
    }

    private static List<String> items(Attributes attributes, String name, String separator) {
        List<String> items = new ArrayList<>();
        String value = attributes.getValue(name);
        for (String item : (value == null ? "" : value).split(separator)) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }
}
