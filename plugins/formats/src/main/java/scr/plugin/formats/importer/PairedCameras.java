package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import scr.api.data.Importer;
import scr.api.data.Names;
import scr.support.data.Spacing;

/** Makes one station of cameras that stand together, whatever their names and however their fixes differ. */
final class PairedCameras {
    /** Fixes under one name are of one place if they are within this share of the distance between stations. */
    private static final double SAME_PLACE = 0.1;

    private PairedCameras() {}

    static List<Deployment> merge(List<Deployment> deployments, Importer.Request request) {
        Map<String, Deployment> firsts = new TreeMap<>(Names.NATURAL);
        deployments.forEach(one -> firsts.putIfAbsent(one.station(), one));
        List<String> names = List.copyOf(firsts.keySet());
        Spacing layout = new Spacing(firsts.values().stream()
                .flatMapToDouble(one -> DoubleStream.of(one.x(), one.y()))
                .toArray());
        double reach = SAME_PLACE * Spacing.median(List.of(layout));
        Map<Integer, String> stations = new HashMap<>();
        IntStream.range(0, names.size()).forEach(k -> stations.putIfAbsent(layout.station(k), names.get(k)));
        Map<String, List<List<Deployment>>> places = new LinkedHashMap<>();
        for (Deployment one : deployments) {
            String station = stations.getOrDefault(
                    layout.station(Collections.binarySearch(names, one.station(), Names.NATURAL)), one.station());
            List<List<Deployment>> groups = places.computeIfAbsent(station, key -> new ArrayList<>());
            groups.stream()
                    .filter(group -> !(Math.hypot(
                                    group.get(0).x() - one.x(), group.get(0).y() - one.y())
                            > reach))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(one), () -> groups.add(new ArrayList<>(List.of(one))));
        }
        List<Deployment> merged = new ArrayList<>();
        Set<String> joined = new TreeSet<>(Names.NATURAL);
        places.forEach((station, groups) -> groups.forEach(group -> {
            double x = group.stream()
                    .mapToDouble(Deployment::x)
                    .distinct()
                    .average()
                    .orElseThrow();
            double y = group.stream()
                    .mapToDouble(Deployment::y)
                    .distinct()
                    .average()
                    .orElseThrow();
            group.forEach(one -> merged.add(one.at(station, x, y)));
            if (group.stream()
                    .anyMatch(one ->
                            one.x() != x || one.y() != y || !one.station().equals(station))) {
                joined.add(station);
            }
        }));
        if (!joined.isEmpty()) {
            request.note("Cameras that stand together are one detector, at their mean place: "
                    + String.join(", ", joined) + ".");
        }
        return merged;
    }
}
