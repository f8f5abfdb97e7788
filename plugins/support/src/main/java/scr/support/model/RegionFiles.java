package scr.support.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import scr.api.Extension;
import scr.api.analysis.Workspace;
import scr.api.data.DataFiles;
import scr.api.data.Location;
import scr.api.data.Region;
import scr.api.result.ModelState;

/**
 * Polygons that a user names for an analysis of a fitted model.
 *
 * @since 0.2.0
 */
public final class RegionFiles {
    private RegionFiles() {}

    /** Reads a file of polygons into the model's coordinates, and returns the parts of each region by its name. */
    public static Map<String, List<Region>> read(String file, Location where, Workspace workspace, ModelState model) {
        DataFiles files = new DataFiles(workspace.extensions(Extension.class), Path::of, Map.of());
        return byName(model.landscape().locate(files.regions(file, where), file));
    }

    /** Groups polygons by their names, in the order in which those first appear. */
    public static Map<String, List<Region>> byName(List<Region> polygons) {
        return polygons.stream().collect(Collectors.groupingBy(Region::name, LinkedHashMap::new, Collectors.toList()));
    }
}
