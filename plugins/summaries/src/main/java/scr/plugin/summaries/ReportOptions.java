package scr.plugin.summaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Region;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.support.io.AtomicFiles;
import scr.support.io.Json;

/**
 * What a user has asked of a run's report. It is kept in the run's folder, so that every later report has it too.
 *
 * @param polygons regions, in the model's coordinates
 * @param column the habitat covariate whose values are regions, or nothing
 * @param byUse whether an animal is shared among regions by its use of space
 * @param animals whether the draws of seen animals' centres and fates are written
 * @param replicates how many data sets the predictive checks draw; 0 leaves it to the run's size
 */
record ReportOptions(
        List<Region> polygons, String column, boolean byUse, boolean animals, boolean allCells, int replicates) {
    static final String FILE = "report.json";
    static final ReportOptions NONE = new ReportOptions(List.of(), "", false, false, false, 0);
    private static final int VERSION = 1;

    static ReportOptions of(FittedModel fit) {
        return fit.folder().map(ReportOptions::read).orElse(NONE);
    }

    /** Returns those of a folder, unless they cannot be read. */
    static Optional<ReportOptions> stored(Path folder) {
        try {
            return Optional.of(read(folder));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    boolean hasRegions() {
        return !polygons.isEmpty() || !column.isEmpty();
    }

    private static ReportOptions read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return NONE;
        }
        try {
            Map<String, Object> json = Json.read(file);
            if (get(json, "format_version", Number.class).intValue() > VERSION) {
                throw new IOException("a newer scr wrote it");
            }
            List<Region> polygons = new ArrayList<>();
            for (Object polygon : get(json, "polygons", List.class)) {
                polygons.add(polygon((Map<?, ?>) polygon));
            }
            return new ReportOptions(
                    polygons,
                    get(json, "column", String.class),
                    "use".equals(json.get("weight")),
                    get(json, "animals", Boolean.class),
                    Boolean.TRUE.equals(json.get("all_cells")),
                    get(json, "replicates", Number.class).intValue());
        } catch (IOException | RuntimeException e) {
            throw InputException.at(
                    Location.of(file.toString()),
                    "The report's options cannot be read: it is damaged, or from a newer scr.",
                    "Give them again, with 'scr report --reset'.");
        }
    }

    private static Region polygon(Map<?, ?> json) {
        List<double[]> rings = new ArrayList<>();
        for (Object ring : get(json, "rings", List.class)) {
            rings.add(((List<?>) ring)
                    .stream()
                            .mapToDouble(value -> ((Number) value).doubleValue())
                            .toArray());
        }
        return Region.of(get(json, "name", String.class), rings, Map.of(), "");
    }

    private static <T> T get(Map<?, ?> json, String key, Class<T> type) {
        return type.cast(Objects.requireNonNull(json.get(key), key));
    }

    /** Returns the regions; a column that cannot mark any out is an {@link InputException}. */
    List<Zone> regions(ModelState model) {
        return column.isEmpty() ? Zone.of(polygons) : Zone.of(model, column);
    }

    void write(Path folder) throws IOException {
        List<String> written = OptionalTable.written(OptionalTable.ALL, folder);
        for (OptionalTable table : OptionalTable.ALL) {
            if (table.isAsked().test(this)) {
                table.claim(folder);
            }
        }
        for (OptionalTable table : OptionalTable.ALL) {
            if (!table.isAsked().test(this) && written.contains(table.name())) {
                Files.delete(folder.resolve(table.name()));
            }
        }
        if (equals(NONE)) {
            Files.deleteIfExists(folder.resolve(FILE));
            return;
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", "scr-report-options");
        json.put("format_version", VERSION);
        json.put("column", column);
        json.put("weight", byUse ? "use" : "centre");
        json.put("animals", animals);
        json.put("all_cells", allCells);
        json.put("replicates", replicates);
        json.put("polygons", polygons.stream().map(ReportOptions::json).toList());
        AtomicFiles.write(folder.resolve(FILE), out -> Json.write(json, out));
    }

    private static Map<String, Object> json(Region polygon) {
        List<List<Double>> rings = polygon.rings().stream()
                .map(ring -> Arrays.stream(ring).boxed().toList())
                .toList();
        return new TreeMap<>(Map.of("name", polygon.name(), "rings", rings));
    }
}
