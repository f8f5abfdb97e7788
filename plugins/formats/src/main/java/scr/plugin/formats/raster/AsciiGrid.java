package scr.plugin.formats.raster;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Names;
import scr.api.data.Raster;
import scr.api.data.RasterFormat;
import scr.plugin.formats.table.TextFiles;

/** ESRI ASCII grids: a header of keys and values, then the cells from the north-west, row by row. */
public final class AsciiGrid implements RasterFormat {
    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");

    @Override
    public String name() {
        return "ascii-grid";
    }

    @Override
    public String summary() {
        return "ESRI ASCII grids, with the reference system of a .prj file beside them.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(".asc");
    }

    @Override
    public Raster read(DataFile file) throws IOException {
        try (Reader reader = TextFiles.open(file)) {
            Words words = new Words(reader, file);
            Map<String, Double> header = header(words, file);
            Placement grid = grid(header, file);
            double[] values = values(words, grid, header.getOrDefault("nodata_value", Double.NaN), file);
            RasterSidecars sidecars = new RasterSidecars(file);
            return sidecars.withCategories(grid.raster(List.of(values), sidecars.system(), file));
        }
    }

    /** Reads the header, and leaves the first cell as the current word. */
    private static Map<String, Double> header(Words words, DataFile file) throws IOException {
        Map<String, Double> header = new HashMap<>();
        while (words.next() && words.isName()) {
            String key = words.text().toLowerCase(Locale.ROOT);
            if (!KEYS.contains(key)) {
                throw InputException.at(
                        file.at(words.line()),
                        "'" + key + "' is not a key of an ASCII grid.",
                        Names.suggest(key, KEYS));
            }
            words.next();
            header.put(key, words.number());
        }
        return header;
    }

    private static Placement grid(Map<String, Double> header, DataFile file) {
        double columns = required(header, "ncols", file);
        double rows = required(header, "nrows", file);
        if (columns < 1 || rows < 1 || columns % 1 != 0 || rows % 1 != 0) {
            throw InputException.at(
                    file.at(0),
                    "The grid has " + columns + " columns and " + rows + " rows.",
                    "Give ncols and nrows as positive whole numbers.");
        }
        Limits.GRID_CELLS.check(columns * rows, file.at(0));
        double width = required(header, header.containsKey("dx") ? "dx" : "cellsize", file);
        double height = header.containsKey("dx") ? required(header, "dy", file) : width;
        return new Placement(
                (int) columns,
                (int) rows,
                edge(header, "xll", width, file),
                edge(header, "yll", height, file),
                width,
                height);
    }

    private static double edge(Map<String, Double> header, String axis, double size, DataFile file) {
        return header.containsKey(axis + "center")
                ? required(header, axis + "center", file) - size / 2
                : required(header, axis + "corner", file);
    }

    private static double required(Map<String, Double> header, String key, DataFile file) {
        double value = header.getOrDefault(key, Double.NaN);
        if (Double.isNaN(value)) {
            throw InputException.at(
                    file.at(0),
                    "The grid's header gives no '" + key + "'.",
                    "Start the file with ncols, nrows, xllcorner, yllcorner and cellsize, each with its value.");
        }
        return value;
    }

    private static double[] values(Words words, Placement grid, double noData, DataFile file) throws IOException {
        int columns = grid.columns();
        double[] values = new double[columns * grid.rows()];

        int read = 0;
        for (; read < values.length && !words.isEnd(); read++) {
            double value = words.number();
            boolean missing = RasterSidecars.isNoData(value, noData);
            values[(grid.rows() - 1 - read / columns) * columns + read % columns] = missing ? Double.NaN : value;
            words.next();
        }
        if (read < values.length || !words.isEnd()) {
            throw InputException.at(
                    file.at(words.line()),
                    "The header promises " + values.length + " cells, but there are "
                            + (words.isEnd() ? "only " + read : "more") + ".",
                    "Check ncols and nrows, or export the grid again.");
        }
        return values;
    }
}
