package scr.plugin.formats.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.data.Bounds;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Names;
import scr.api.data.Region;
import scr.support.data.FeatureChoice;

/**
 * Gathers a file's features, keeps those that its part chooses, and names each by its {@code name}, {@code region} or
 * {@code id} field, or its number.
 */
final class Features {
    private static final int SHOWN = 12;

    private final DataFile file;
    private final int rules;
    private final List<Feature> features = new ArrayList<>();

    /** Each of its polygons is an outline with its holes. */
    private record Feature(List<List<double[]>> polygons, Map<String, String> fields, int number) {
        Optional<String> field(String name) {
            return Optional.ofNullable(fields.get(name))
                    .or(() -> fields.keySet().stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .map(fields::get));
        }

        List<double[]> rings() {
            return polygons.stream().flatMap(List::stream).toList();
        }
    }

    Features(DataFile file, int rules) {
        this.file = file;
        this.rules = rules;
    }

    /** Adds a feature, unless it has no shape. */
    void add(List<List<double[]>> polygons, Map<String, String> fields, int line) {
        Feature feature =
                new Feature(polygons.stream().filter(rings -> !rings.isEmpty()).toList(), fields, features.size() + 1);
        if (feature.rings().stream()
                .anyMatch(ring -> ring.length < 6 || !Arrays.stream(ring).allMatch(Double::isFinite))) {
            throw InputException.at(
                    file.at(line),
                    "Feature " + feature.number() + " has a ring with fewer than three valid corners.",
                    "Repair the geometry in a GIS.");
        }
        if (!feature.polygons().isEmpty()) {
            features.add(feature);
        }
    }

    Bounds bounds() {
        return features.stream()
                .flatMap(feature -> feature.rings().stream())
                .map(Bounds::around)
                .reduce(Bounds::union)
                .orElseThrow(this::none);
    }

    /**
     * Returns the regions. A feature whose polygons may overlap gives one for each, since together they would cancel.
     */
    List<Region> regions(String system) {
        if (features.isEmpty()) {
            throw none();
        }
        FeatureChoice choice = rules > 1 ? FeatureChoice.of(file.part()) : new FeatureChoice(file.part(), List.of());
        List<Feature> chosen = features;
        for (FeatureChoice.Condition condition : choice.conditions()) {
            chosen = choose(chosen, condition);
        }
        List<Region> regions = new ArrayList<>();
        for (Feature feature : chosen) {
            String name = Stream.of(choice.field(), "name", "region", "id")
                    .flatMap(key -> feature.field(key).stream())
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse(Integer.toString(feature.number()));
            for (List<double[]> rings :
                    rules > 1 && mayOverlap(feature) ? feature.polygons() : List.of(feature.rings())) {
                regions.add(Region.of(name, rings, feature.fields(), system));
            }
        }
        return regions;
    }

    private static boolean mayOverlap(Feature feature) {
        List<Bounds> boxes = feature.polygons().stream()
                .map(rings -> Bounds.around(rings.get(0)))
                .sorted(Comparator.comparingDouble(Bounds::xMin))
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = i + 1;
                    j < boxes.size() && boxes.get(j).xMin() < boxes.get(i).xMax();
                    j++) {
                if (boxes.get(j).yMin() < boxes.get(i).yMax()
                        && boxes.get(i).yMin() < boxes.get(j).yMax()) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Feature> choose(List<Feature> among, FeatureChoice.Condition condition) {
        List<String> values = among.stream()
                .flatMap(feature -> feature.field(condition.field()).stream())
                .distinct()
                .toList();
        if (values.isEmpty()) {
            throw InputException.at(
                    file.at(0),
                    "The polygons have no field '" + condition.field() + "'.",
                    Names.suggest(condition.field(), among.get(0).fields().keySet()));
        }
        for (String wanted : condition.values()) {
            if (values.stream().noneMatch(value -> FeatureChoice.Condition.isSame(value, wanted))) {
                throw InputException.at(
                        file.at(0),
                        "No polygon has '" + wanted + "' as its " + condition.field() + ".",
                        Names.suggest(
                                wanted,
                                values.size() > SHOWN
                                                && Names.nearest(wanted, values).isEmpty()
                                        ? values.subList(0, SHOWN)
                                        : values));
            }
        }
        List<Feature> kept = among.stream()
                .filter(feature ->
                        condition.holds(feature.field(condition.field()).orElse("")))
                .toList();
        if (kept.isEmpty()) {
            throw InputException.at(file.at(0), "No polygon is left by '" + file.part() + "'.", "Leave some in.");
        }
        return kept;
    }

    private InputException none() {
        return InputException.at(file.at(0), "There are no polygons in this file.", "Export a layer of polygons.");
    }
}
