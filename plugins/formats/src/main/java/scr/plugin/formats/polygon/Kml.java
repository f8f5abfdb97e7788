package scr.plugin.formats.polygon;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.Limits;
import scr.api.data.Region;
import scr.api.data.RegionFormat;
import scr.plugin.formats.table.XmlFiles;

/** The polygons of a KML file, plain or zipped. Placemarks that are only points or lines are passed over. */
public final class Kml implements RegionFormat {
    @Override
    public String name() {
        return "kml";
    }

    @Override
    public String summary() {
        return "Polygons in KML and KMZ, with their names and extended data.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".kml", ".kmz");
    }

    @Override
    public List<Region> read(DataFile file) throws IOException {
        if (!file.path().toString().toLowerCase(Locale.ROOT).endsWith(".kmz")) {
            try (InputStream in = Files.newInputStream(file.path())) {
                return new Placemarks(file).read(in);
            }
        }
        try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = zip.stream()
                    .filter(each -> each.getName().toLowerCase(Locale.ROOT).endsWith(".kml"))
                    .findFirst()
                    .orElseThrow(() -> new ZipException("it holds no KML file"));
            try (InputStream in = zip.getInputStream(entry)) {
                Limits.FILE_BYTES.check((double) entry.getSize(), file.at(0));
                return new Placemarks(file)
                        .read(new ByteArrayInputStream(in.readNBytes((int) Math.max(0, entry.getSize()))));
            }
        }
    }

    private static final class Placemarks {
        private final DataFile file;
        private final Features features;
        private List<List<double[]>> polygons = new ArrayList<>();
        private Map<String, String> fields = new LinkedHashMap<>();
        private String datum = "";
        private boolean inPolygon;
        private long corners;

        Placemarks(DataFile file) {
            this.file = file;
            features = new Features(file, DataFiles.RULES);
        }

        List<Region> read(InputStream in) {
            XmlFiles.read(in, file, this::start, this::end);
            return features.regions("EPSG:4326");
        }

        private void start(XMLStreamReader xml) throws XMLStreamException {
            switch (xml.getLocalName()) {
                case "Placemark" -> {
                    polygons = new ArrayList<>();
                    fields = new LinkedHashMap<>();
                }
                case "name" -> fields.put("name", xml.getElementText().strip());
                case "Data" -> datum = XmlFiles.attribute(xml, "name");
                case "value" -> fields.put(datum, xml.getElementText().strip());
                case "SimpleData" ->
                    fields.put(
                            XmlFiles.attribute(xml, "name"),
                            xml.getElementText().strip());
                case "Polygon" -> {
                    inPolygon = true;
                    polygons.add(new ArrayList<>());
                }
                case "coordinates" -> {
                    if (inPolygon) {
                        polygons.get(polygons.size() - 1).add(ring(xml.getElementText()));
                    }
                }
                default -> {
                    // Styles and views say nothing of the shapes.
                }
            }
        }

        private void end(XMLStreamReader xml) {
            inPolygon &= !xml.getLocalName().equals("Polygon");
            if (xml.getLocalName().equals("Placemark")) {
                features.add(
                        polygons, new LinkedHashMap<>(fields), xml.getLocation().getLineNumber());
            }
        }

        private double[] ring(String text) {
            String[] points = text.strip().replaceAll(", +", ",").split("\\s+", -1);
            corners += points.length;
            Limits.VERTICES.check((double) corners, file.at(0));
            return Stream.of(points)
                    .flatMap(point -> Stream.of((point + ",").split(",", 3)).limit(2))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }
}
