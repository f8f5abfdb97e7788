package scr.plugin.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import scr.api.data.DataFile;
import scr.api.data.Table;

/** Files for the tests to read. */
final class Samples {
    private Samples() {}

    static DataFile write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    static DataFile write(Path folder, String name, byte[] bytes) {
        try {
            return new DataFile(Files.write(folder.resolve(name), bytes), name, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static DataFile map(String name) throws URISyntaxException {
        return new DataFile(Path.of(Samples.class.getResource("/maps/" + name).toURI()), name, "");
    }

    /** Returns a file from outside the project, or skips the test. */
    static DataFile outside(String name) {
        Optional<Path> file = Stream.of("..", "../../..")
                .map(up -> Path.of(up, "shared", "formats", name))
                .filter(Files::exists)
                .findFirst();
        assumeTrue(file.isPresent(), "Skipped: " + name + " is not at hand");
        return DataFile.of(file.get());
    }

    /** Returns a table as lines of cells joined by bars. */
    static List<String> lines(Table table) {
        List<String> lines = new ArrayList<>(List.of(String.join("|", table.columns())));
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            lines.add(table.columns().stream()
                    .map(name -> table.column(name).cell(at))
                    .collect(Collectors.joining("|")));
        }
        return lines;
    }

    /** Returns a workbook whose sheets, s1, s2..., hold lines of cells joined by bars. A number after @ is a date. */
    static byte[] workbook(String... sheets) throws IOException {
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='s%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
            links.append("<Relationship Id='r%1$s' Target='worksheets/sheet%1$s.xml'/>".formatted(i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet" + main + "><sheetData>" + rows(sheets[i - 1]) + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + main + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        List<String> lines = sheet.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : lines.get(row - 1).split("\\|")) {
                String form = cell.matches("@?(0|-?[1-9][0-9.]*)")
                        ? "<c r='%s%s' s='" + (cell.startsWith("@") ? 1 : 0) + "'><v>%s</v></c>"
                        : "<c r='%s%s' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(form.formatted(column++, row, cell.replace("@", "")));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
