package scr.plugin.formats.polygon;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Region;
import scr.api.data.RegionFormat;
import scr.plugin.formats.crs.WellKnownText;
import scr.plugin.formats.table.Sidecars;

/** Polygons in ESRI shapefiles, with the fields of the {@code .dbf} file and the system of the {@code .prj} file. */
public final class Shapefile implements RegionFormat {
    private static final int MAGIC = 9994;
    private static final int HEADER = 100;
    private static final int POLYGON = 5;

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

    static ByteBuffer map(DataFile file) throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    private static Features features(DataFile file) throws IOException {
        ByteBuffer bytes = map(file);
        long length = 2L * bytes.getInt(24);
        if (bytes.getInt(0) != MAGIC || length > bytes.limit()) {
            throw new IllegalArgumentException();
        }
        Fields fields = Fields.beside(file);
        Features features = new Features(file);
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
            features.add(rings(shape), fields.of(record), 0);
        }
        return features;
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
