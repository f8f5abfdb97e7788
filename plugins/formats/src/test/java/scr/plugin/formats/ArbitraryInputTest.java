package scr.plugin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.plugin.formats.crs.Proj;
import scr.plugin.formats.crs.WellKnownText;
import scr.plugin.formats.importer.CamtrapR;
import scr.plugin.formats.importer.Oscr;
import scr.plugin.formats.importer.Secr;
import scr.plugin.formats.polygon.GeoJson;
import scr.plugin.formats.polygon.Shapefile;
import scr.plugin.formats.raster.AsciiGrid;
import scr.plugin.formats.raster.GeoTiff;
import scr.plugin.formats.table.DelimitedText;
import scr.plugin.formats.table.Workbook;

/** Whatever a file holds, a reader gives a result or a clear error. Damaged samples reach deeper than noise does. */
class ArbitraryInputTest {
    private static final int TRIES = Integer.getInteger("scr.tries", 150);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "'",
            "#",
            "/",
            "-",
            ".",
            "0",
            "9",
            "99999999999",
            "1e999",
            "NA",
            "x",
            "X",
            "id",
            "é",
            "\uFEFF",
            "\u2003",
            "\0",
            "[",
            "]",
            "{",
            "}",
            "null",
            "NONE",
            "");

    private final SplittableRandom random = new SplittableRandom(9);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "detector,x,y\nA,1.5,2\nB,3,\"4\"\n",
                "Title\nid;x;y\n1;1,5;2\n2;3;4\n",
                "# x y\n1 2\n",
                "X,x\n1,2",
                ""
            })
    void textTables(String sample) throws Exception {
        survives(sample.getBytes(UTF_8), "t.csv", () -> use(new DelimitedText().read(file("t.csv"))));
    }

    @Test
    void workbooks() throws Exception {
        survives(Samples.workbook("x|y\n1|@2"), "t.xlsx", () -> use(new Workbook().read(file("t.xlsx"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid.asc",
                "lzw-float.tif",
                "deflate-predictor-tiled.tif",
                "float-predictor-bigtiff.tif",
                "packbits-big-endian.tif",
                "zones.geojson",
                "zones.shp",
                "zones.dbf",
                "zones-laea.prj"
            })
    void maps(String name) throws Exception {
        Files.copy(Samples.map("zones.shp").path(), folder.resolve("zones.shp"));
        survives(Files.readAllBytes(Samples.map(name).path()), name, () -> switch (name.replaceAll(".*\\.", "")) {
            case "asc" -> new AsciiGrid().read(file(name));
            case "tif" -> new GeoTiff().read(file(name));
            case "geojson" -> new GeoJson().read(file(name));
            case "prj" ->
                new Proj()
                        .knows(WellKnownText.translate(
                                new String(Files.readAllBytes(file(name).path()), UTF_8)));
            default -> new Shapefile().read(file("zones.shp"));
        });
    }

    @Test
    void imports() throws Exception {
        imports(
                new Secr(),
                Map.of(
                        "traps", "K1 0 0 011 / a\nK2 9 0 101 / b\n",
                        "captures", "1 a 1 K2 F\n1 a -3 K1 NA\n2 NONE 3 0\n",
                        "mask", "x y\n0 0\n1 0\n"));
        imports(
                new Oscr(),
                Map.of("edf", "session,id,occ,trap\n1,B,2,T\n", "tdf", "trap,X,Y,1,2,s,b.1,b.2\nT,4,7,1,1,/,0,1\n"));
        imports(
                new CamtrapR(),
                Map.of(
                        "stations", "Station,x,y,Setup_date,Retrieval_date\nR,1,2,03/02/2024,13/02/2024 10:00\n",
                        "records", "Station,Individual,DateTimeOriginal\nR,L,2024-02-07T23:59:59+01:00\n"));
    }

    private void imports(Importer importer, Map<String, String> files) throws Exception {
        List<String> options =
                files.keySet().stream().map(key -> key + "=" + key).toList();
        for (String name : new TreeSet<>(files.keySet())) {
            files.forEach((key, text) -> Samples.write(folder, key, text));
            survives(
                    files.get(name).getBytes(UTF_8),
                    name,
                    () -> importer.read(new ImportersTest.Request(folder, options, new ArrayList<>())));
        }
    }

    private void survives(byte[] sample, String name, Callable<?> reader) throws Exception {
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes = sample;
            for (int edits = 1 + random.nextInt(i % 10 == 0 ? 40 : 4); edits > 0; edits--) {
                bytes = damage(bytes);
            }
            Samples.write(folder, name, bytes);
            try {
                assertThat(reader.call()).isNotNull();
            } catch (InputException e) {
                refused++;
                assertThat(e.problems())
                        .allMatch(problem -> !problem.message().isBlank()
                                && !problem.remedy().isBlank());
            } catch (RuntimeException e) {
                throw new AssertionError("Try " + i + " of " + name + ": " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(refused).as("tries that gave a result").isLessThan(TRIES);
    }

    /** Overwrites a byte, or puts a piece of syntax in place of a few; half the time within the header. */
    private byte[] damage(byte[] bytes) {
        int at = random.nextInt(Math.min(bytes.length, random.nextBoolean() ? 300 : Integer.MAX_VALUE) + 1);
        if (at < bytes.length && random.nextBoolean()) {
            byte[] changed = bytes.clone();
            changed[at] = (byte) random.nextInt(256);
            return changed;
        }
        int resume = random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, at + random.nextInt(4));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }

    private DataFile file(String name) {
        return new DataFile(folder.resolve(name), name, "");
    }

    private static List<Object> use(Table table) {
        return table.columns().stream()
                .map(table::column)
                .<Object>map(column -> column.isNumeric() ? column.rows() : column.levels())
                .toList();
    }
}
