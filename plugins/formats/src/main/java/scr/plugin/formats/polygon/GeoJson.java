package scr.plugin.formats.polygon;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import scr.api.data.Bounds;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Region;
import scr.api.data.RegionFormat;
import scr.api.data.RuleBound;
import scr.plugin.formats.table.TextFiles;

/** Polygons in GeoJSON. Without a {@code crs} member, coordinates that can be degrees are taken as degrees. */
public final class GeoJson implements RegionFormat, RuleBound {
    private static final Pattern EPSG = Pattern.compile("EPSG:(?:[0-9.]*:)?([0-9]+)$");
    private static final Bounds GLOBE = new Bounds(-180, -90, 180, 90);

    private final int rules;

    /** Creates the reader of today's rules. */
    public GeoJson() {
        this(DataFiles.RULES);
    }

    private GeoJson(int rules) {
        this.rules = rules;
    }

    @Override
    public RegionFormat under(int version) {
        return new GeoJson(version);
    }

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public String summary() {
        return "Polygons and multipolygons in GeoJSON, with their properties.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".geojson", ".json");
    }

    @Override
    public List<Region> read(DataFile file) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(TextFiles.open(file))) {
            return new Reader(parser, file, rules).read();
        } catch (JsonProcessingException e) {
            throw InputException.at(
                    file.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "This is not valid JSON.",
                    "Export the polygons again as GeoJSON.");
        }
    }

    /** Streams the file, so that the limit on corners is met before the memory is. */
    private static final class Reader {
        private final JsonParser parser;
        private final DataFile file;
        private final Features features;
        private String system = "";
        private int corners;

        Reader(JsonParser parser, DataFile file, int rules) {
            this.parser = parser;
            this.file = file;
            features = new Features(file, rules);
        }

        List<Region> read() throws IOException {
            parser.nextToken();
            List<List<double[]>> polygons = new ArrayList<>();
            Map<String, String> fields = new LinkedHashMap<>();
            object(polygons, fields);
            features.add(polygons, fields, 0);
            Matcher code = EPSG.matcher(system);
            if (code.find()) {
                return features.regions("EPSG:" + code.group(1));
            }
            boolean degrees = system.endsWith("CRS84")
                    || (system.isEmpty() && GLOBE.union(features.bounds()).equals(GLOBE));
            return features.regions(degrees ? "EPSG:4326" : system);
        }

        /** Reads a collection, a feature or a geometry; their members have different names. */
        private void object(List<List<double[]>> polygons, Map<String, String> fields) throws IOException {
            expect(parser.currentToken() == JsonToken.START_OBJECT, "an object");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String member = parser.currentName();
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    member(member, polygons, fields);
                }
            }
        }

        private void member(String member, List<List<double[]>> polygons, Map<String, String> fields)
                throws IOException {
            switch (member) {
                case "type" -> expect(!parser.getText().matches("(Multi)?(Point|LineString)"), "a polygon");
                case "geometry" -> object(polygons, fields);
                case "coordinates" -> coordinates(polygons, new ArrayList<>(), DoubleStream.builder());
                case "properties" -> properties(fields);
                case "features" -> features();
                case "geometries" -> {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        object(polygons, fields);
                    }
                }
                case "crs" -> {
                    Map<String, String> crs = new LinkedHashMap<>();
                    object(new ArrayList<>(), crs);
                    system = crs.getOrDefault("name", "");
                }
                default -> parser.skipChildren();
            }
        }

        private void features() throws IOException {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                int line = parser.currentLocation().getLineNr();
                List<List<double[]>> polygons = new ArrayList<>();
                Map<String, String> fields = new LinkedHashMap<>();
                object(polygons, fields);
                features.add(polygons, fields, line);
            }
        }

        private void properties(Map<String, String> fields) throws IOException {
            expect(parser.currentToken() == JsonToken.START_OBJECT, "an object of properties");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken value = parser.nextToken();
                fields.put(name, value.isScalarValue() && value != JsonToken.VALUE_NULL ? parser.getText() : "");
                parser.skipChildren();
            }
        }

        /**
         * Reads an array: a position, which joins the parent's ring; a ring, which joins its polygon; or any deeper
         * one.
         */
        private void coordinates(List<List<double[]>> polygons, List<double[]> polygon, DoubleStream.Builder parent)
                throws IOException {
            expect(parser.currentToken() == JsonToken.START_ARRAY, "an array of coordinates");
            if (parser.nextToken().isNumeric()) {
                Limits.VERTICES.check(++corners, file.at(0));
                parent.add(parser.getDoubleValue());
                expect(parser.nextToken().isNumeric(), "a number");
                parent.add(parser.getDoubleValue());
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    expect(parser.currentToken().isNumeric(), "a number");
                }
                return;
            }
            DoubleStream.Builder own = DoubleStream.builder();
            List<double[]> rings = new ArrayList<>();
            for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                coordinates(polygons, rings, own);
            }
            double[] ring = own.build().toArray();
            if (ring.length > 0) {
                polygon.add(ring);
            }
            if (!rings.isEmpty()) {
                polygons.add(rings);
            }
        }

        private void expect(boolean found, String expected) throws IOException {
            if (!found) {
                throw InputException.at(
                        file.at(parser.currentLocation().getLineNr()),
                        String.format(
                                "Found '%.40s' in place of %s.",
                                parser.hasCurrentToken() ? parser.getText() : "", expected),
                        "Export a layer of polygons as GeoJSON.");
            }
        }
    }
}
