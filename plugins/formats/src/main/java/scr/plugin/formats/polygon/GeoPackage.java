package scr.plugin.formats.polygon;

import java.io.IOException;
import java.util.List;
import scr.api.data.DataFile;
import scr.api.data.Region;
import scr.api.data.RegionFormat;

/** The polygons of a GeoPackage. Each has a field {@code layer}, by which one of several layers is chosen. */
public final class GeoPackage implements RegionFormat {
    @Override
    public String name() {
        return "geopackage";
    }

    @Override
    public String summary() {
        return "A layer of polygons in a GeoPackage, with its fields and reference system.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".gpkg");
    }

    /** A class of its own does the work, so that SQLite is loaded only for such a file. */
    @Override
    public List<Region> read(DataFile file) throws IOException {
        return GeoPackageLayer.read(file);
    }
}
