package scr.plugin.formats.polygon;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/** Reads the polygons of shapes in well-known binary, within the limit on one file's corners. */
final class WellKnownBinary {
    private static final int POLYGON = 3;
    private static final int MULTIPOLYGON = 6;
    private static final int COLLECTION = 7;
    private static final int DEEPEST = 8;

    private final DataFile file;
    private long corners;

    WellKnownBinary(DataFile file) {
        this.file = file;
    }

    List<List<double[]>> polygons(ByteBuffer bytes) {
        List<List<double[]>> polygons = new ArrayList<>();
        read(bytes, polygons, 0);
        return polygons;
    }

    private void read(ByteBuffer bytes, List<List<double[]>> polygons, int depth) {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = bytes.getInt();
        int type = code % 1000;
        if ((type != POLYGON && type != MULTIPOLYGON && type != COLLECTION) || depth > DEEPEST) {
            throw InputException.at(
                    file.at(0),
                    "The layer holds points, lines or curves, and not only polygons with straight sides.",
                    "Export a layer of polygons.");
        }
        List<double[]> rings = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            if (type == POLYGON) {
                // The thousands say whether each corner has a height, a measure, or both.
                rings.add(ring(bytes, (code / 1000 + 1) / 2));
            } else {
                read(bytes, polygons, depth + 1);
            }
        }
        polygons.add(rings);
    }

    private double[] ring(ByteBuffer bytes, int extra) {
        int count = bytes.getInt();
        corners += Integer.toUnsignedLong(count);
        Limits.VERTICES.check((double) corners, file.at(0));
        double[] ring = new double[2 * count];
        for (int i = 0; i < ring.length; i += 2) {
            ring[i] = bytes.getDouble();
            ring[i + 1] = bytes.getDouble();
            bytes.position(bytes.position() + extra * Double.BYTES);
        }
        return ring;
    }
}
