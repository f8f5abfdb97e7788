package scr.plugin.formats.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;

/** Picks the records of one species' known individuals, and accounts for the rest. */
final class Species {
    static final Key KEY = Key.text("species", "The species to take, if known individuals are of several.");

    private Species() {}

    /** Returns the rows to import. */
    static int[] rows(Table records, Optional<Column> species, Column individual, Options options) {
        List<String> present = IntStream.range(0, records.rows())
                .filter(row -> !individual.isMissing(row))
                .mapToObj(row -> species.map(column -> column.cell(row)).orElse(""))
                .distinct()
                .sorted()
                .toList();
        if (present.isEmpty()) {
            throw InputException.at(
                    Location.of(records.source()),
                    "No record has a value of '" + individual.name() + "'.",
                    "Capture-recapture needs animals that are told apart.");
        }
        String chosen = options.find("species").orElseGet(() -> only(present));
        if (present.stream().noneMatch(chosen::equalsIgnoreCase)) {
            throw Options.error(
                    "species", "No known individual is a '" + chosen + "'.", Names.suggest(chosen, present));
        }
        int[] own = IntStream.range(0, records.rows())
                .filter(row -> species.isEmpty() || species.get().cell(row).equalsIgnoreCase(chosen))
                .toArray();
        int[] known =
                Arrays.stream(own).filter(row -> !individual.isMissing(row)).toArray();
        options.request()
                .note("Of " + records.rows() + " records, " + known.length + " are of known individuals, "
                        + (own.length - known.length) + " name no individual and " + (records.rows() - own.length)
                        + " are of other species or of none. Only those of known individuals are imported.");
        return known;
    }

    private static String only(List<String> present) {
        if (present.size() > 1) {
            throw Options.error(
                    "species",
                    "Known individuals are of several species: " + String.join(", ", present) + ".",
                    "Choose one.");
        }
        return present.get(0);
    }
}
