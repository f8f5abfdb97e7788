package scr.plugin.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.analysis.Workspace;
import scr.api.data.Document;
import scr.api.data.Table;
import scr.api.model.Settings;

/** Regular grids of detectors, which a study names in place of a file. */
final class Layouts {
    private static final List<String> KEYS = List.of("columns", "rows", "spacing", "origin");
    private static final int MOST = 1_000_000;

    private Layouts() {}

    static Map<String, Table> read(Document study, Workspace workspace) {
        Map<String, Table> tables = new LinkedHashMap<>();
        study.table("layouts")
                .keys()
                .forEach(name -> tables.put(name, grid(workspace.settings(study, KEYS, "layouts", name))));
        return tables;
    }

    private static Table grid(Settings layout) {
        int columns = layout.integer("columns", 0);
        int rows = layout.integer("rows", columns);
        double spacing = layout.number("spacing");
        double[] origin = layout.has("origin") ? layout.numbers("origin") : new double[2];
        if (columns < 1 || rows < 1 || (long) columns * rows > MOST || spacing <= 0 || origin.length != 2) {
            throw layout.error(
                    "columns",
                    "[" + layout.path() + "] is not a grid of detectors.",
                    "Give columns and rows (at most " + MOST + " detectors), a spacing above 0, and origin = [x, y].");
        }
        Table.Builder table = Table.builder(layout.name(), "detector", "x", "y");
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                table.row("d" + (row * columns + column + 1), origin[0] + column * spacing, origin[1] + row * spacing);
            }
        }
        return table.build();
    }
}
