package scr.plugin.formats.polygon;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sqlite.SQLiteConfig;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Region;
import scr.plugin.formats.crs.WellKnownText;
import scr.support.data.FeatureChoice;

/** One table of features in a GeoPackage, with its column of shapes and their reference system. */
record GeoPackageLayer(String table, String column, String system) {
    private static final String FIELD = "layer";
    private static final String LAYERS = """
            select g.table_name, column_name, organization, organization_coordsys_id, definition
            from gpkg_geometry_columns g join gpkg_spatial_ref_sys s on s.srs_id = g.srs_id
            join sqlite_master m on m.name = g.table_name and m.type = 'table'
            where upper(geometry_type_name) not like '%POINT' and upper(geometry_type_name) not like '%STRING'
            order by g.table_name""";

    static List<Region> read(DataFile file) throws IOException {
        Path log = file.path().resolveSibling(file.path().getFileName() + "-wal");
        if (Files.exists(log) && Files.size(log) > 0) {
            throw InputException.at(
                    file.at(0),
                    "A program has this GeoPackage open, and its latest changes are not yet in the file.",
                    "Close it in the GIS.");
        }
        // As immutable, SQLite takes no lock and writes nothing beside the file.
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection =
                        config.createConnection("jdbc:sqlite:" + file.path().toUri() + "?immutable=1");
                Statement statement = connection.createStatement()) {
            return choose(layers(statement), file).regions(statement, file);
        } catch (SQLException | IllegalArgumentException | BufferUnderflowException e) {
            throw InputException.at(
                    file.at(0),
                    "This is not a GeoPackage of polygons, or it is damaged (" + e.getMessage() + ").",
                    "Export the layer again. A raster must be a GeoTIFF.");
        }
    }

    private static List<GeoPackageLayer> layers(Statement statement) throws SQLException {
        List<GeoPackageLayer> layers = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(LAYERS)) {
            while (rows.next()) {
                String text = Objects.requireNonNullElse(rows.getString(5), "");
                String system = "EPSG".equalsIgnoreCase(rows.getString(3))
                        ? "EPSG:" + rows.getInt(4)
                        : text.matches("(?is)undefined|(local_cs|engcrs).*") ? "" : WellKnownText.translate(text);
                layers.add(new GeoPackageLayer(rows.getString(1), rows.getString(2), system));
            }
        }
        return layers;
    }

    private static GeoPackageLayer choose(List<GeoPackageLayer> layers, DataFile file) {
        List<GeoPackageLayer> chosen = layers.stream()
                .filter(layer -> layers.size() == 1
                        || FeatureChoice.of(file.part()).conditions().stream()
                                .filter(condition -> condition.field().equals(FIELD))
                                .allMatch(condition -> condition.holds(layer.table())))
                .toList();
        if (layers.isEmpty()) {
            throw InputException.at(
                    file.at(0),
                    "There is no layer of polygons in this file.",
                    "Export one. A raster must be a GeoTIFF.");
        }
        if (chosen.size() != 1) {
            throw InputException.at(
                    file.at(0),
                    "The layers of polygons are "
                            + layers.stream().map(GeoPackageLayer::table).collect(Collectors.joining(", ")) + ".",
                    "Choose one, as in \"" + DataFiles.pathOf(file.label()) + "#layer="
                            + layers.get(0).table() + "\".");
        }
        return chosen.get(0);
    }

    private List<Region> regions(Statement statement, DataFile file) throws SQLException {
        Features features = new Features(file, DataFiles.RULES);
        WellKnownBinary shapes = new WellKnownBinary(file);
        try (ResultSet rows = statement.executeQuery("select * from \"" + table.replace("\"", "\"\"") + "\"")) {
            ResultSetMetaData columns = rows.getMetaData();
            while (rows.next()) {
                Map<String, String> fields = new LinkedHashMap<>();
                for (int k = 1; k <= columns.getColumnCount(); k++) {
                    if (!columns.getColumnName(k).equalsIgnoreCase(column)) {
                        fields.put(columns.getColumnName(k), Objects.requireNonNullElse(rows.getString(k), ""));
                    }
                }
                if (!fields.containsKey(FIELD) || file.part().contains(FIELD + "=" + table)) {
                    fields.put(FIELD, table);
                }
                byte[] shape = rows.getBytes(column);
                features.add(shape == null ? List.of() : shapes.polygons(afterHeader(shape)), fields, 0);
            }
        }
        return features.regions(system);
    }

    /** The header's flags say how many numbers its envelope has. */
    private static ByteBuffer afterHeader(byte[] shape) {
        if (shape.length < 8 || shape[0] != 'G' || shape[1] != 'P') {
            throw new IllegalArgumentException("a shape has no header");
        }
        int envelope = shape[3] >> 1 & 7;
        return ByteBuffer.wrap(shape).position(8 + Double.BYTES * (envelope == 0 ? 0 : 4 + envelope / 2 * 2));
    }
}
