package scr.plugin.formats.polygon;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Region;
import scr.api.data.RegionFormat;
import scr.api.data.RuleBound;
import scr.plugin.formats.crs.WellKnownText;
import scr.plugin.formats.table.DbaseTable;
import scr.plugin.formats.table.Sidecars;

/** Polygons in ESRI shapefiles, with the fields of the {@code .dbf} file and the system of the {@code .prj} file. */
public final class Shapefile implements RegionFormat, RuleBound {
    private static final int MAGIC = 9994;
    private static final int HEADER = 100;
    private static final int POLYGON = 5;

    private final int rules;

    /** Creates the reader of today's rules. */
    public Shapefile() {
        this(DataFiles.RULES);
    }

    private Shapefile(int rules) {
        this.rules = rules;
    }

    @Override
    public RegionFormat under(int version) {
        return new Shapefile(version);
    }

    @Override
    public String name() {
        return "shapefile";
    }

    @Override
    public String summary() {
        return "Polygons in ESRI shapefiles, with their fields and reference system.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".shp");
    }

    @Override
    public List<Region> read(DataFile file) throws IOException {
        try {
            return features(file).regions(WellKnownText.translate(Sidecars.text(file, ".prj")));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw InputException.at(
                    file.at(0),
                    "This is not a shapefile, or it or its .dbf file is damaged or cut short.",
                    "Export the layer again, and keep its files together.");
        }
    }

    private Features features(DataFile file) throws IOException {
        ByteBuffer bytes = Sidecars.map(file);
        long length = 2L * bytes.getInt(24);
        if (bytes.getInt(0) != MAGIC || length > bytes.limit()) {
            throw new IllegalArgumentException();
        }
        DbaseTable fields = DbaseTable.of(Sidecars.find(file, ".dbf"), rules);
        Features features = new Features(file, rules);
        long corners = 0;
        int record = 0;
        for (int at = HEADER; at < length; record++) {
            ByteBuffer shape = bytes.slice(at + 8, 2 * bytes.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN);
            at += 8 + shape.limit();
            int type = shape.getInt(0);
            if (type == 0 || fields.isDeleted(record)) {
                continue;
            }
            // Polygons with heights (15) or measures (25) start in the same way.
            if (type % 10 != POLYGON) {
                throw InputException.at(
                        file.at(0),
                        "The shapefile holds points or lines, not polygons.",
                        "Export a layer of polygons.");
            }
            corners += shape.getInt(40);
            Limits.VERTICES.check((double) corners, file.at(0));
            features.add(polygons(rings(shape)), fields.fields(record), 0);
        }
        return features;
    }

    /**
     * Gives each hole, which runs anticlockwise, to the smallest outline around it. One that has none is an outline.
     */
    private static List<List<double[]>> polygons(List<double[]> rings) {
        List<double[]> outlines = rings.stream()
                .filter(ring -> area(ring) < 0)
                .sorted(Comparator.comparingDouble(ring -> -area(ring)))
                .toList();
        if (outlines.size() < 2) {
            return List.of(rings);
        }
        List<Region> shapes = outlines.stream()
                .map(ring -> Region.of("", List.of(ring), Map.of(), ""))
                .toList();
        List<List<double[]>> polygons = new ArrayList<>();
        outlines.forEach(ring -> polygons.add(new ArrayList<>(List.of(ring))));
        for (double[] ring : rings) {
            if (!(area(ring) < 0)) {
                IntStream.range(0, shapes.size())
                        .filter(k -> holds(shapes.get(k), ring))
                        .findFirst()
                        .ifPresentOrElse(k -> polygons.get(k).add(ring), () -> polygons.add(List.of(ring)));
            }
        }
        return polygons;
    }

    /** A hole may touch its outline at a corner, so three of them vote. */
    private static boolean holds(Region outline, double[] hole) {
        return hole.length >= 6
                && IntStream.of(0, 2, 4)
                                .filter(i -> outline.contains(hole[i], hole[i + 1]))
                                .count()
                        > 1;
    }

    /** Returns twice the area, which is negative for a ring that runs clockwise. */
    private static double area(double[] ring) {
        double sum = 0;
        for (int i = 2; i + 3 < ring.length; i += 2) {
            sum += (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
        }
        return sum;
    }

    private static List<double[]> rings(ByteBuffer shape) {
        int parts = shape.getInt(36);
        int points = shape.getInt(40);
        List<double[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int from = shape.getInt(44 + 4 * part);
            int to = part + 1 < parts ? shape.getInt(48 + 4 * part) : points;
            if (from < 0 || to < from || to > points) {
                throw new IllegalArgumentException();
            }
            double[] ring = new double[2 * (to - from)];
            shape.position(44 + 4 * parts + 16 * from).asDoubleBuffer().get(ring);
            rings.add(ring);
        }
        return rings;
    }
}
