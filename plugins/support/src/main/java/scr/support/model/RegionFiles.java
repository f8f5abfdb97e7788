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

    /** Returns whether a name is that of a file of polygons. */
    public static boolean isRegions(String file, Workspace workspace) {
        return files(workspace).isRegions(file);
    }

    /** Reads a file of polygons into the model's coordinates. */
    public static List<Region> read(String file, Location where, Workspace workspace, ModelState model) {
        return model.landscape().locate(files(workspace).regions(file, where), file);
    }

    private static DataFiles files(Workspace workspace) {
        return new DataFiles(workspace.extensions(Extension.class), Path::of, Map.of());
    }

    /** Groups polygons by their names, in the order in which those first appear. */
    public static Map<String, List<Region>> byName(List<Region> polygons) {
        return polygons.stream().collect(Collectors.groupingBy(Region::name, LinkedHashMap::new, Collectors.toList()));
    }
}
