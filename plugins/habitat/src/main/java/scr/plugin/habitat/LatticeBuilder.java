package scr.plugin.habitat;

import java.util.List;
import scr.api.Key;
import scr.api.data.DataFiles;
import scr.api.input.HabitatBuilder;
import scr.api.input.Landscape;
import scr.api.model.Settings;

/** Reads {@code [habitat]} as some cells of a lattice. */
final class LatticeBuilder implements HabitatBuilder {
    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public String summary() {
        return "The habitat as cells within bounds, a grid, polygons or a buffer, with covariates from maps.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                new Key("bounds", Key.Kind.NUMBERS, "A rectangle of habitat: [xmin, ymin, xmax, ymax]."),
                Key.file(
                        "grid",
                        "A table of the centres of square cells, or a raster whose cells with data are habitat."),
                Key.file("polygon", "Polygons that hold the habitat; they also trim a grid or a buffer."),
                Key.number("buffer", "Habitat is within this distance of a detector; chosen from the data by default."),
                new Key(
                        Extent.BY_SESSION,
                        Key.Kind.FLAG,
                        "In a closed population, each session's buffer surrounds its own detectors alone."),
                Key.text("units", "The unit of the coordinates, such as \"m\" or \"km\"."),
                Key.number("cell-size", "The side of a cell; by default that of the grid, or a fine one."),
                new Key("exclude", Key.Kind.NUMBERS, "Values of a raster grid that are not habitat, such as [0]."),
                Key.text("crs", "The reference system of the data, such as \"EPSG:4326\" for longitude and latitude."),
                Key.text("project-to", "The system to work in; by default that of the habitat, or the local UTM zone."),
                new Key(
                        "covariates",
                        Key.Kind.TABLE,
                        "A raster or a file of polygons for each covariate of the cells."),
                new Key("covariates-by-session", Key.Kind.TABLE, "For each covariate, a table with a map per session."),
                Key.text(
                        RasterSampling.AVERAGE,
                        "Covariates whose finer raster is averaged over each cell, and not read at its centre."),
                Key.text(
                        RasterSampling.CATEGORICAL,
                        "Covariates whose raster holds codes of classes, which become a factor."));
    }

    @Override
    public Landscape read(Settings habitat, DataFiles files) {
        return new HabitatMaps(habitat, files);
    }
}
