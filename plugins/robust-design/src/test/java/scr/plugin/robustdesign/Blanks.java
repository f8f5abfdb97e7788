package scr.plugin.robustdesign;

import scr.api.data.Location;
import scr.api.data.Table;

/** Hides individual covariates, as in the field. */
final class Blanks {
    private Blanks() {}

    static Table everyThird(String key, Table table) {
        if (!key.equals("population.individuals")) {
            return table;
        }
        Table.Builder builder = Table.builder(Location.of(table.source()), table.columns());
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            builder.row(table.columns().stream()
                    .map(name -> row % 3 == 0 && !name.equals("individual")
                            ? "NA"
                            : table.column(name).cell(row))
                    .toArray());
        }
        return builder.build();
    }
}
