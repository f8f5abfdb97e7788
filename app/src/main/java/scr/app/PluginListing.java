package scr.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problem;
import scr.api.model.DistanceFunction;
import scr.api.model.Rate;
import scr.core.LoadedPlugin;
import scr.core.Scr;

/** Prints what plugins and extensions say of themselves. */
record PluginListing(Scr scr, PrintWriter out) {
    void list() {
        for (LoadedPlugin plugin : scr.plugins()) {
            heading(plugin);
            Map<String, List<String>> names = new LinkedHashMap<>();
            for (Extension extension : plugin.extensions()) {
                names.computeIfAbsent(LoadedPlugin.kindOf(extension), key -> new ArrayList<>())
                        .add(extension.name());
            }
            names.forEach((point, each) -> out.printf("  %-20s %s%n", point, String.join(", ", each)));
        }
        out.printf("%nSee an extension's keys with 'scr plugins describe NAME'.%n");
    }

    void describe(String name) {
        Set<String> known = new TreeSet<>();
        for (LoadedPlugin plugin : scr.plugins()) {
            known.add(plugin.id());
            if (plugin.id().equals(name)) {
                heading(plugin);
                out.println();
            }
            for (Extension extension : plugin.extensions()) {
                known.add(extension.name());
                if (plugin.id().equals(name) || extension.name().equals(name)) {
                    describe(plugin, extension);
                }
            }
        }
        if (!known.contains(name)) {
            List<Problem> problems = new ArrayList<>(scr.pluginFailures());
            problems.add(
                    0,
                    new Problem(
                            Location.of("scr plugins"),
                            "There is no plugin or extension '" + name + "'.",
                            Names.suggest(name, known)));
            throw new InputException(problems);
        }
    }

    private void heading(LoadedPlugin plugin) {
        out.printf(
                "%s%s (%s, %s)%n",
                plugin.id(),
                plugin.version().equals("0") ? "" : " " + plugin.version(),
                plugin.failure().isPresent() ? "failed" : "active",
                plugin.jar().map(Path::toString).orElse("bundled"));
        if (!plugin.requires().isEmpty()) {
            out.printf("  %-20s %s%n", "needs", String.join(", ", plugin.requires()));
        }
        plugin.replaced()
                .forEach(each -> out.printf(
                        "  %-20s the %s '%s', by another plugin's%n",
                        "replaced", LoadedPlugin.kindOf(each), each.name()));
        plugin.failure()
                .ifPresent(failure ->
                        out.printf("  %-20s %s%n  %-20s %s%n", "cause", failure.message(), "remedy", failure.remedy()));
    }

    private void describe(LoadedPlugin plugin, Extension extension) {
        out.printf("%s: %s, from the plugin %s%n", extension.name(), LoadedPlugin.kindOf(extension), plugin);
        out.printf("  %s%n", extension.summary());
        if (!extension.keys().isEmpty()) {
            out.println("  Keys:");
        }
        for (Key key : extension.keys()) {
            out.printf("    %-16s %-8s %s%n", key.name(), key.kind().name().toLowerCase(Locale.ROOT), key.help());
        }
        parameters(extension);
        extension.citations().forEach(citation -> out.printf("  Cite: %s%n", citation));
        out.println();
    }

    /** Most parameters exist only once there are data; those that the keys and rates foretell are shown. */
    private void parameters(Extension extension) {
        if (extension instanceof DistanceFunction function) {
            out.println("  Parameters, with their default priors where detectors are one unit apart:");
            for (Rate rate : function.rates(1)) {
                String link = rate.link().name().toLowerCase(Locale.ROOT) + " link";
                out.printf("    %-16s %-13s %s%n", rate.name(), link, rate.prior());
            }
            return;
        }
        String names = extension.keys().stream()
                .filter(key -> key.kind() == Key.Kind.FORMULA)
                .map(Key::name)
                .collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            out.printf("  Parameters: the coefficients of %s. 'scr check MODEL' lists each with its prior.%n", names);
        }
    }
}
