package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.Table;
import scr.plugin.formats.table.Row;

/** A habitat mask of secr, or a state space of oSCR: the centres of cells, then covariates. */
final class Mask {
    static final Key KEY = Key.file("mask", "The centres of the habitat's cells, with any covariates.");

    private Mask() {}

    static Optional<Table> read(Options options, String key) throws IOException {
        Optional<String> name = options.find(key);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        SecrFile file = SecrFile.read(options.request().file(name.get()), 1);
        Table table =
                file.header().isEmpty() ? headless(file) : options.request().table(name.get());
        boolean named = table.has("x") && table.has("y");
        Column x = table.column(named ? "x" : table.columns().get(0));
        Column y =
                table.column(named ? "y" : table.columns().get(table.columns().size() > 1 ? 1 : 0));
        Optional<Column> habitat = table.columns().contains("HABITAT") ? table.find("HABITAT") : Optional.empty();
        List<Column> covariates = table.columns().stream()
                .filter(column -> !List.of(x.name(), y.name(), "HABITAT").contains(column))
                .map(table::column)
                .toList();
        Table.Builder grid = ImportedStudy.builder(
                "habitat",
                List.of("x", "y"),
                covariates.stream().map(Column::name).toList());
        Values.eachRow(table.rows(), row -> {
            if (habitat.isEmpty() || habitat.get().flag(row)) {
                grid.row(Stream.concat(
                                Stream.of(x.number(row), y.number(row)), Values.of(covariates, row).values().stream())
                        .toArray());
            }
        });
        Table kept = grid.build();
        if (kept.rows() < table.rows()) {
            options.request()
                    .note("Cells of the mask with HABITAT 0 are left out: " + (table.rows() - kept.rows()) + ".");
        }
        return Optional.of(kept);
    }

    private static Table headless(SecrFile file) {
        List<String> covariates = IntStream.range(2, file.rows().get(0).cells().size())
                .mapToObj(column -> "V" + (column + 1))
                .toList();
        Table.Builder table = ImportedStudy.builder(file.file().label(), List.of("x", "y"), covariates);
        for (Row row : file.rows()) {
            table.rowAt(row.line(), row.cells());
        }
        return table.build();
    }
}
