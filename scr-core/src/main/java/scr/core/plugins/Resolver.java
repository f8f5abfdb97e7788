package scr.core.plugins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import scr.core.plugins.PluginInfo.State;

/** Checks ids, version ranges and dependencies from the manifests alone. */
final class Resolver {
    private final Map<String, Candidate> byId = new HashMap<>();
    private final List<Candidate> order = new ArrayList<>();
    private final List<Candidate> path = new ArrayList<>();

    private Resolver() {}

    /** Marks each plugin as resolved or failed, and returns them all, each after those that it needs. */
    static List<Candidate> resolve(List<Candidate> candidates) {
        Resolver resolver = new Resolver();
        candidates.forEach(resolver::claimId);
        candidates.forEach(resolver::visit);
        return resolver.order;
    }

    /**
     * Neither of two outside jars with one id wins, since nothing says which the user meant. An id that scr has since
     * taken for a plugin of its own is no clash: both are loaded, and {@code Scr-Requires} goes on meaning the user's.
     */
    private void claimId(Candidate candidate) {
        Candidate first = byId.putIfAbsent(candidate.id(), candidate);
        if (first != null && first.bundled != candidate.bundled) {
            byId.put(candidate.id(), first.bundled ? candidate : first);
        } else if (first != null) {
            candidate.fail(sameId(first));
            if (first.outside) {
                first.fail(sameId(candidate));
            }
        }
    }

    private static BrokenPlugin sameId(Candidate other) {
        return new BrokenPlugin(
                "Its id '" + other.id() + "' is also that of " + other.origin() + ".",
                other.outside ? "Remove one of the two jars." : "Give it another id, or remove it.");
    }

    private void visit(Candidate candidate) {
        if (order.contains(candidate)) {
            return;
        }
        if (path.contains(candidate)) {
            List<Candidate> cycle = path.subList(path.indexOf(candidate), path.size());
            String ids = cycle.stream().map(Candidate::id).collect(Collectors.joining(" -> "));
            cycle.forEach(member -> member.fail(new BrokenPlugin(
                    "It is in a cycle of dependencies: " + ids + " -> " + candidate.id() + ".",
                    "Take one of these out of Scr-Requires, or move what they share into another plugin.")));
            return;
        }
        path.add(candidate);
        try {
            check(candidate.manifest);
            if (candidate.state == State.INSTALLED) {
                candidate.state = State.RESOLVED;
            }
        } catch (BrokenPlugin e) {
            candidate.fail(e);
        }
        path.remove(candidate);
        order.add(candidate);
    }

    private void check(PluginManifest manifest) throws BrokenPlugin {
        if (!manifest.api().contains(Registry.VERSION)) {
            throw new BrokenPlugin(
                    "It needs version " + manifest.api() + " of the API, and this is " + Registry.VERSION + ".",
                    "Install a release of the plugin for this version of scr, or a version of scr in that range.");
        }
        for (Map.Entry<String, VersionRange> need : manifest.requires().entrySet()) {
            String wanted = "It needs the plugin '" + need.getKey() + "' " + need.getValue();
            Candidate other = byId.get(need.getKey());
            if (other == null) {
                throw new BrokenPlugin(wanted + ", which is not installed.", "Install that plugin.");
            }
            if (!need.getValue().contains(other.manifest.version())) {
                throw new BrokenPlugin(
                        wanted + ", but " + other.origin() + " is version " + other.manifest.version() + ".",
                        "Install versions of the two that go together.");
            }
            visit(other);
            requireUsable(other);
        }
    }

    static void requireUsable(Candidate dependency) throws BrokenPlugin {
        if (dependency.state == State.FAILED) {
            throw new BrokenPlugin(
                    "It needs the plugin '" + dependency.id() + "', which failed.",
                    "Repair " + dependency.origin() + " first.");
        }
    }
}
