package scr.plugin.habitat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Region;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.support.data.FeatureChoice;
import scr.support.model.Lattice;

/** The covariates that {@code [habitat]} takes from maps: rasters, and fields of polygons. */
final class MapCovariates {
    private final Map<String, Source> sources = new LinkedHashMap<>();

    /** Gives a covariate's value at each of some cells; it is missing where the map has none. */
    private interface Sampler extends BiFunction<Lattice, BitSet, Column> {}

    private record Source(Location where, List<String> sessions, List<Sampler> samplers) {}

    MapCovariates(Settings habitat, DataFiles files, HabitatMaps landscape, Coordinates coordinates) {
        Problems problems = new Problems();
        Settings constant = habitat.table("covariates");
        for (String name : constant.keys()) {
            problems.check(() -> sources.put(
                    name,
                    new Source(
                            constant.location(name),
                            List.of(),
                            List.of(sampler(name, constant, name, files, landscape, coordinates)))));
        }
        Settings changing = habitat.table("covariates-by-session");
        for (String name : changing.keys()) {
            problems.check(() -> {
                Settings maps = changing.table(name);
                List<String> sessions =
                        maps.keys().stream().sorted(Names.NATURAL).toList();
                List<Sampler> samplers = sessions.stream()
                        .map(session -> sampler(name, maps, session, files, landscape, coordinates))
                        .toList();
                if (sessions.isEmpty() || sources.containsKey(name)) {
                    throw changing.error(
                            name,
                            "The covariate '" + name + "' has no maps, or is given twice.",
                            "Give it once, with a map for each session.");
                }
                sources.put(name, new Source(changing.location(name), sessions, samplers));
            });
        }
        problems.throwIfAny();
    }

    /** Adds these covariates, on the given cells, to those of the grid. */
    Map<String, HabitatCovariate> addTo(Map<String, HabitatCovariate> own, Lattice lattice, BitSet cells) {
        Map<String, HabitatCovariate> layers = new LinkedHashMap<>(own);
        sources.forEach((name, source) -> layers.put(
                name,
                new HabitatCovariate(source.where(), source.sessions(), () -> column(name, source, lattice, cells))));
        return layers;
    }

    /** Returns a covariate over a whole lattice, with its gaps, if it comes from a map. */
    Optional<Column> sample(String name, String session, Lattice lattice) {
        return Optional.ofNullable(sources.get(name))
                .map(source -> source.samplers()
                        .get(Math.max(0, source.sessions().indexOf(session)))
                        .apply(lattice, lattice.all()));
    }

    /** Returns a covariate's values on some cells, after refusing it if any has none. */
    static Column complete(Column values, Lattice lattice, BitSet cells) {
        int[] gaps = IntStream.range(0, values.rows()).filter(values::isMissing).toArray();
        if (gaps.length > 0) {
            int position = cells.stream().skip(gaps[0]).findFirst().orElseThrow();
            throw InputException.at(
                    Location.of(values.location(0).file()),
                    "The covariate '" + values.name() + "' has no value in " + gaps.length + " of the " + values.rows()
                            + " habitat cells, such as " + PointArrays.format(lattice.x(position), lattice.y(position))
                            + ".",
                    "Extend or fill the map, or leave those cells out of the habitat.");
        }
        return values;
    }

    private static Column column(String name, Source source, Lattice lattice, BitSet cells) {
        if (source.samplers().size() == 1) {
            return complete(source.samplers().get(0).apply(lattice, cells), lattice, cells);
        }
        Table.Builder all = Table.builder(source.where(), List.of(name));
        for (Sampler sampler : source.samplers()) {
            Column values = complete(sampler.apply(lattice, cells), lattice, cells);
            for (int row = 0; row < values.rows(); row++) {
                all.rowAt(source.where().line(), List.of(values.cell(row)));
            }
        }
        return all.build().column(name);
    }

    private static Sampler sampler(
            String name, Settings table, String key, DataFiles files, HabitatMaps landscape, Coordinates coordinates) {
        String file = table.text(key);
        if (files.isRegions(file)) {
            List<Region> regions = landscape.regions(file, table.location(key));
            List<String> values =
                    field(regions, FeatureChoice.of(DataFiles.partOf(file)).field(), table.location(key));
            return (lattice, cells) -> paint(name, Location.of(file), regions, values, lattice, cells);
        }
        RasterMap map = RasterMap.of(file, files.raster(file, table.location(key)), coordinates);
        return (lattice, cells) -> landscape.sampling().column(name, map, map.band(), lattice, cells);
    }

    /** Returns each region's value of a field; nothing if no field is named. */
    private static List<String> field(List<Region> regions, String field, Location where) {
        List<String> fields = new ArrayList<>(regions.get(0).attributes().keySet());
        if (field.isEmpty()) {
            return List.of();
        }
        if (regions.stream().noneMatch(region -> region.attributes().containsKey(field))) {
            throw InputException.at(where, "The polygons have no field '" + field + "'.", Names.suggest(field, fields));
        }
        return regions.stream()
                .map(region -> region.attributes().getOrDefault(field, ""))
                .toList();
    }

    /** Gives each cell the value of the last region that holds it; without values, 1 inside and 0 outside. */
    private static Column paint(
            String name, Location file, List<Region> regions, List<String> values, Lattice lattice, BitSet cells) {
        int[] positions = cells.stream().toArray();
        String[] painted = new String[positions.length];
        Arrays.fill(painted, values.isEmpty() ? "0" : "");
        for (int i = 0; i < regions.size(); i++) {
            String value = values.isEmpty() ? "1" : values.get(i);
            BitSet inside = lattice.inside(regions.get(i));
            inside.and(cells);
            inside.stream().forEach(position -> painted[Arrays.binarySearch(positions, position)] = value);
        }

        Table.Builder table = Table.builder(file, List.of(name));
        Arrays.stream(painted).forEach(value -> table.rowAt(0, List.of(value)));
        return table.build().column(name);
    }
}
