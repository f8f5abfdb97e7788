package scr.plugin.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import scr.api.data.DataFile;
import scr.api.data.DataFiles;
import scr.api.data.Raster;
import scr.plugin.formats.crs.WellKnownText;
import scr.plugin.formats.table.DbaseTable;
import scr.plugin.formats.table.Sidecars;
import scr.plugin.formats.table.XmlFiles;

/** What GDAL's {@code .aux.xml} and ArcGIS's {@code .vat.dbf} say of the raster beside them. */
final class RasterSidecars {
    private final Map<Integer, Double> noData = new HashMap<>();
    private final Map<Integer, Map<Integer, String>> categories = new HashMap<>();
    private final List<String> fieldNames = new ArrayList<>();
    private final List<String> textFields = new ArrayList<>();
    private final List<String> row = new ArrayList<>();
    private String system = "";
    private double[] affine = {};
    private int band;
    private int category;

    RasterSidecars(DataFile raster) throws IOException {
        Optional<DataFile> xml = Sidecars.findAdded(raster, ".aux.xml");
        if (xml.isPresent()) {
            try (InputStream in = Files.newInputStream(xml.get().path())) {
                XmlFiles.read(in, xml.get(), this::start, this::end);
            }
        }
        DbaseTable table = DbaseTable.of(Sidecars.findAdded(raster, ".vat.dbf"), DataFiles.RULES);
        for (int record = 0; record < table.records(); record++) {
            addRow(0, table.fields(record), table.textFields());
        }
        if (system.isEmpty()) {
            system = Sidecars.text(raster, ".prj");
        }
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "SRS" -> system = xml.getElementText().strip();
            case "GeoTransform" -> affine = numbers(xml.getElementText());
            case "PAMRasterBand" -> {
                band = Integer.parseInt(XmlFiles.attribute(xml, "band")) - 1;
                category = 0;
                fieldNames.clear();
                textFields.clear();
            }
            case "NoDataValue" -> noData.put(band, noDataValue(xml.getElementText()));
            case "Category" -> name(band, category++, xml.getElementText().strip());
            case "Name" -> fieldNames.add(xml.getElementText());
            case "Type" -> {
                if (xml.getElementText().strip().equals("2") && !fieldNames.isEmpty()) {
                    textFields.add(fieldNames.get(fieldNames.size() - 1));
                }
            }
            case "Row" -> {
                row.clear();
                category = Integer.parseInt(XmlFiles.attribute(xml, "index"));
            }
            case "F" -> row.add(xml.getElementText().strip());
            default -> {
                // Statistics and histograms are not needed.
            }
        }
    }

    private void end(XMLStreamReader xml) {
        if (xml.getLocalName().equals("Row") && row.size() == fieldNames.size()) {
            Map<String, String> fields = new LinkedHashMap<>();
            IntStream.range(0, row.size()).forEach(k -> fields.put(fieldNames.get(k), row.get(k)));
            addRow(band, fields, textFields);
        }
    }

    /** A row of an attribute table names its value by its first field of text. Without a value, its index is one. */
    private void addRow(int of, Map<String, String> fields, List<String> texts) {
        Optional<String> value = fields.keySet().stream()
                .filter(name -> name.matches("(?i)value|id|code") && !texts.contains(name))
                .findFirst()
                .map(fields::get);
        texts.stream()
                .findFirst()
                .map(fields::get)
                .ifPresent(name -> name(
                        of, value.map(Double::parseDouble).map(Double::intValue).orElse(category), name));
    }

    private void name(int of, int value, String name) {
        if (!name.isEmpty()) {
            categories.computeIfAbsent(of, key -> new HashMap<>()).put(value, name);
        }
    }

    static double[] numbers(String text) {
        return Stream.of(text.strip().split("[,\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static double noDataValue(String text) {
        return text.isBlank() || text.toLowerCase(Locale.ROOT).contains("n") ? Double.NaN : Double.parseDouble(text);
    }

    /** Returns whether a value is that of no data. Writers round a huge one in the header, and not in the cells. */
    static boolean isNoData(double value, double noData) {
        return value == noData || (Math.abs(noData) > 1e30 && Math.abs(value / noData - 1) < 1e-5);
    }

    /** Returns a band's value for no data, which overrules the raster's own. */
    double noData(int of, double own) {
        return noData.getOrDefault(of, own);
    }

    /** Returns the reference system; empty if they state none. */
    String system() {
        return system.isEmpty() || system.startsWith("LOCAL_CS") ? "" : WellKnownText.translate(system);
    }

    /** Returns GDAL's six numbers for where the raster lies; none if they are not given. */
    double[] affine() {
        return affine;
    }

    Raster withCategories(Raster raster) {
        Raster named = raster;
        for (Map.Entry<Integer, Map<Integer, String>> each : categories.entrySet()) {
            named = named.withCategories(each.getKey(), each.getValue());
        }
        return named;
    }
}
