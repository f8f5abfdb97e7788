package scr.plugin.formats.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import scr.api.data.Bounds;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Region;

/** Gathers a file's features, and names each by its {@code name}, {@code region} or {@code id} field, or its number. */
final class Features {
    private final DataFile file;
    private final List<Feature> features = new ArrayList<>();

    private record Feature(List<double[]> rings, Map<String, String> fields) {}

    Features(DataFile file) {
        this.file = file;
    }

    /** Adds a feature, unless it has no shape. */
    void add(List<double[]> rings, Map<String, String> fields, int line) {
        if (rings.stream()
                .anyMatch(ring -> ring.length < 6 || !Arrays.stream(ring).allMatch(Double::isFinite))) {
            throw InputException.at(
                    file.at(line),
                    "Feature " + (features.size() + 1) + " has a ring with fewer than three valid corners.",
                    "Repair the geometry in a GIS.");
        }
        if (!rings.isEmpty()) {
            features.add(new Feature(rings, fields));
        }
    }

    Bounds bounds() {
        return features.stream()
                .flatMap(feature -> feature.rings().stream())
                .map(Bounds::around)
                .reduce(Bounds::union)
                .orElseThrow(this::none);
    }

    /** Returns the regions. The file's part, if it has one, is the field that names them. */
    List<Region> regions(String system) {
        if (features.isEmpty()) {
            throw none();
        }
        List<Region> regions = new ArrayList<>();
        for (Feature feature : features) {
            String name = Stream.of(file.part(), "name", "region", "id")
                    .flatMap(key -> feature.fields().entrySet().stream()
                            .filter(field -> field.getKey().equalsIgnoreCase(key)))
                    .map(Map.Entry::getValue)
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse(Integer.toString(regions.size() + 1));
            regions.add(Region.of(name, feature.rings(), feature.fields(), system));
        }
        return regions;
    }

    private InputException none() {
        return InputException.at(file.at(0), "There are no polygons in this file.", "Export a layer of polygons.");
    }
}
