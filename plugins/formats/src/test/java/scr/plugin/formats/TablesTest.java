package scr.plugin.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.plugin.formats.table.DelimitedText;
import scr.plugin.formats.table.Workbook;

class TablesTest {
    private static final String CLEAN = "detector,x,y,cover\n01,617.917,3416.5,Forêt\n1,618,-2.25,NA\n";
    private static final List<String> MEANING = List.of("01 617.917 3416.5 Forêt", "1 618.0 -2.25 missing");

    @TempDir
    Path folder;

    static Stream<Arguments> sameTable() {
        return Stream.of(
                text("clean", CLEAN),
                text("byte-order mark", "\uFEFF" + CLEAN),
                arguments("UTF-16", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
                arguments("UTF-16 big-endian", ("\uFEFF" + CLEAN).getBytes(UTF_16BE)),
                arguments("UTF-16 unmarked", CLEAN.getBytes(UTF_16LE)),
                arguments("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                text("decomposed accent", CLEAN.replace("ê", "e\u0302")),
                text("CRLF", CLEAN.replace("\n", "\r\n")),
                text("CR", CLEAN.replace("\n", "\r")),
                text("semicolons", CLEAN.replace(',', ';')),
                text("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                text("decimal commas and tabs", CLEAN.replace(',', '\t').replace('.', ',')),
                text("quoted decimal commas", CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                text("spaces", CLEAN.replace(",", "   ")),
                text("spaces and decimal commas", CLEAN.replace(',', ' ').replace('.', ',')),
                text("commented header", "# Detector layout\n# " + CLEAN.replace(',', ' ') + "# the end\n"),
                text("padding", CLEAN.replace(",", " ,\u00A0")),
                text("quotes after spaces", CLEAN.replaceAll("[^,\n]+", " \"$0\"")),
                text("titles", "Detector\nExported,2024-01-01\n,,,\n" + CLEAN),
                text("separator hint", "sep=;\n" + CLEAN.replace(',', ';')),
                text("group names", "Name,Place,,Site\n" + CLEAN),
                text("empty rows and column", CLEAN.replace("\n", ",\n \n,,,,\n")),
                text("case and synonyms", CLEAN.replace("detector,x,y,cover", "Trap ID, EASTING (m),utm_y,Cover ")),
                text("other NA", CLEAN.replace("NA", "#N/A")),
                text("write.csv", "\"\",detector,x,y,cover\n1,01,617.917,3416.5,Forêt\n2,1,618,-2.25,NA\n"),
                text(
                        "write.csv twice",
                        "X,detector,easting,northing,cover\n1,01,617.917,3416.5,Forêt\n2,1,618,-2.25,\n"),
                text("write.table", "detector x y cover\n\"1\" \"01\" 617.917 3416.5 Forêt\n\"2\" 1 618 -2.25 NA\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void sameTable(String name, byte[] bytes) throws IOException {
        assertThat(meaning(read(bytes))).isEqualTo(MEANING);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                text("t.csv: The table is empty", " \n"),
                text("t.csv:2: The value '5' is in column 5", "detector,x,y,cover\nA,1,2,3,5\n"),
                text("t.csv:2: The value 'wood' is in column 5", "detector,x,y,cover\n1,617,5,3416,wood\n"),
                text("t.csv:3: This row has 2 of the 4", CLEAN.replace(",-2.25,NA", "")),
                text("t.csv:3: This row has a quotation mark", CLEAN.replace("NA", "\"NA")),
                text("t.csv:4: The last row, 'Total'", CLEAN + "Total,1,2,\n"),
                text("t.csv:4: The header row is repeated", CLEAN + CLEAN),
                text(
                        "t.csv:2: The value '1,500' of 'x' is not a number. A comma",
                        "detector,x,y,cover\nA,\"1,500\",2,a\n"),
                text("t.csv:2: The point in '1.500'", "detector;x;y;cover\nA;1.500;2,5;a\n"),
                text("t.csv:2: The point in '1.500'", "detector,x,y,cover\nA,1.500,2,a\nB,750,2,a\n"),
                text("t.csv:1: Two columns are named 'x'", "detector,x,x\n"),
                text("t.csv:1: The columns 'trap' and 'station' could each be", "trap,station,x,y,cover\nA,B,1,2,a\n"),
                text("t.csv:1: There is no column 'detector'", "A1,1,2\nA2,3,4\n"),
                arguments(
                        "t.csv:2: The text encoding",
                        CLEAN.replace("Forêt", "Тайга").getBytes(Charset.forName("windows-1251"))),
                arguments("t.csv: This is a workbook", new byte[] {'P', 'K', 3, 4, 0}));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refused(String message, byte[] bytes) {
        assertThatThrownBy(() -> meaning(read(bytes)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void rowsKeepTheirLines() throws IOException {
        Table table = read("Title\n\nindividual,note\n#12,\"two\nlines\"\n\n'=b,\n".getBytes(UTF_8));
        assertThat(Samples.lines(table)).containsExactly("individual|note", "#12|two\nlines", "=b|");
        assertThat(table.location(1)).hasToString("t.csv:7");
    }

    @Test
    void sessionsWrittenAsFloatsAreWholeButNamesStayAsTheyAre() throws IOException {
        Table table = read("individual,session,occ\n1.0,2.0,1E+01\n1E+01,2.10,01\n".getBytes(UTF_8));
        assertThat(Samples.lines(table)).containsExactly("individual|session|occ", "1.0|2|10", "1E+01|2.10|01");
    }

    @Test
    void oneColumnIsNotSplitAtSpaces() throws IOException {
        assertThat(Samples.lines(read("session\nwet 1\ndry 1\n".getBytes(UTF_8))))
                .containsExactly("session", "wet 1", "dry 1");
    }

    @Test
    void rowNamesThatAreLabelsNameTheDetectors() throws IOException {
        assertThat(read("\"\",x,y\nA1,1,2\n".getBytes(UTF_8)).column("detector").text(0))
                .isEqualTo("A1");
    }

    @Test
    void sheetsAreChosenByNameOrNumber() throws IOException {
        String detectors = "Hair snares\n\n"
                + CLEAN.replace(',', '|')
                        .replace("617.917", "617.91700000000003")
                        .replace("|NA", "");
        Path book = Samples.write(folder, "b.xlsx", Samples.workbook("session|day\n1|@45351", detectors))
                .path();
        assertThat(meaning(new Workbook().read(new DataFile(book, "b", "S2")))).isEqualTo(MEANING);
        assertThat(Samples.lines(new Workbook().read(new DataFile(book, "b", "1"))))
                .containsExactly("session|day", "1|2024-02-29");
        assertThatThrownBy(() -> new Workbook().read(new DataFile(book, "b", "")))
                .hasMessageContaining("several sheets: s1, s2");
        assertThatThrownBy(() -> new Workbook().read(new DataFile(book, "b", "s3")))
                .hasMessageContaining("no sheet 's3'");
    }

    @Test
    void limitsAreMetBeforeTheTableIsKept() {
        assertThatThrownBy(() -> read("x y ".repeat(6000).getBytes(UTF_8))).hasMessageContaining("limit is 5,000");
        assertThatThrownBy(() -> read(("x,y\n" + "1,".repeat(6000)).getBytes(UTF_8)))
                .hasMessageContaining("limit is 5,000");
        assertThatThrownBy(() -> read(("x,y\n" + "1".repeat(2_000_000)).getBytes(UTF_8)))
                .hasMessageContaining("1,000,000 characters");
        assertThatThrownBy(() -> read(("x\n" + "a\n".repeat(2_000_001)).getBytes(UTF_8)))
                .hasMessageContaining("limit is 2,000,000");
    }

    private static Arguments text(String name, String text) {
        return arguments(name, text.getBytes(UTF_8));
    }

    private Table read(byte[] bytes) throws IOException {
        return new DelimitedText().read(Samples.write(folder, "t.csv", bytes));
    }

    private static List<String> meaning(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column("detector").text(row) + " "
                        + table.column("x").number(row) + " "
                        + table.column("y").number(row) + " "
                        + (table.column("cover").isMissing(row)
                                ? "missing"
                                : table.column("cover").text(row)))
                .toList();
    }

    @Test
    void anOldWorkbookIsReadWithItsDatesAndFormulas() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            HSSFSheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("detector");
            sheet.getRow(0).createCell(1).setCellValue("end");
            sheet.createRow(1).createCell(0).setCellValue(7);
            sheet.getRow(1).createCell(1).setCellFormula("45292 + 30");
            sheet.getRow(1).getCell(1).setCellStyle(date);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(bytes);
        }
        assertThat(Samples.lines(new Workbook().read(Samples.write(folder, "old.xls", bytes.toByteArray()))))
                .containsExactly("detector|end", "7|2024-01-31");
    }
}
