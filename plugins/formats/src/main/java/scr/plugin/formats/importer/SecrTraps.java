package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.plugin.formats.table.Row;

/** A trap layout of secr: {@code ID x y [usage] [/ covariates]}. */
final class SecrTraps {
    private final SecrFile file;
    private final List<String> covariateNames;

    private SecrTraps(SecrFile file, List<String> covariateNames) {
        this.file = file;
        this.covariateNames = covariateNames;
    }

    /** Reads a layout whose captures go up to the given occasion. */
    static List<Trap> read(SecrFile file, Options options, int lastOccasion) {
        SecrTraps layout = new SecrTraps(file, options.list("trap-covariates"));
        boolean digits = options.choice("usage", "binary", "numbers")
                .map("binary"::equals)
                .orElseGet(() -> layout.isDigits(lastOccasion));
        List<Trap> traps = new ArrayList<>();
        Values.eachRow(
                file.rows().size(), i -> traps.add(layout.trap(file.rows().get(i), digits)));
        return traps;
    }

    /** Decides whether {@code 0110} is four occasions or one number. The file does not say, so doubt is an error. */
    private boolean isDigits(int lastOccasion) {
        List<List<String>> usages = file.rows().stream().map(SecrTraps::usage).toList();
        List<String> words = usages.stream().flatMap(List::stream).toList();
        if (words.stream().anyMatch(word -> !word.matches("[0-9]+"))
                || words.stream().allMatch(word -> word.length() == 1)) {
            return false;
        }
        boolean binary = words.stream().allMatch(word -> word.matches("[01]+"));
        boolean padded = words.stream().anyMatch(word -> word.length() > 1 && word.startsWith("0"));
        int values = usages.get(0).size();
        if (binary && (padded || values < lastOccasion)) {
            return true;
        }
        if (!binary && !padded && values >= lastOccasion) {
            return false;
        }
        throw InputException.at(
                file.file().at(file.rows().get(0).line()),
                "Usage such as '" + String.join(" ", usages.get(0))
                        + "' could be one digit for each occasion, or amounts.",
                "Say which with --usage binary or --usage numbers.");
    }

    private Trap trap(Row row, boolean digits) {
        Location location = file.file().at(row.line());
        List<Double> usage = new ArrayList<>();
        for (String word : usage(row)) {
            if (!Values.isNumber(word) || (digits && !word.matches("[0-9]+"))) {
                throw InputException.at(
                        location,
                        "'" + word + "' is not " + (digits ? "binary " : "") + "usage.",
                        "Put a / before covariates, and give usage as numbers, with 0 for a detector not in use.");
            }
            if (digits) {
                word.chars().forEach(digit -> usage.add(digit == '0' ? 0.0 : 1.0));
            } else {
                usage.add(Values.effort(Values.of("usage", word, location), 0));
            }
        }
        if (usage.isEmpty() != usage(file.rows().get(0)).isEmpty()) {
            throw InputException.at(location, "Only some detectors have usage.", "Give it for all or for none.");
        }
        return new Trap(
                file.cell(row, 0, "detector").text(0),
                file.cell(row, 1, "x").number(0),
                file.cell(row, 2, "y").number(0),
                usage,
                covariates(row),
                Map.of(),
                location);
    }

    private Map<String, String> covariates(Row row) {
        int slash = slash(row);
        if (slash == row.cells().size()) {
            return Map.of();
        }
        String attached =
                row.cell(slash).substring(row.cell(slash).indexOf('/') + 1).strip();
        List<String> values = new ArrayList<>(attached.isEmpty() ? List.of() : List.of(attached));
        values.addAll(row.cells().subList(slash + 1, row.cells().size()));
        return file.covariates(row, values, covariateNames, attached.isEmpty() ? slash + 1 : slash);
    }

    private static List<String> usage(Row row) {
        return IntStream.rangeClosed(3, slash(row))
                .mapToObj(column -> row.cell(column).replaceAll("(?s)/.*", ""))
                .flatMap(cell -> Arrays.stream(cell.split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns the cell that holds the slash, or the number of cells. */
    private static int slash(Row row) {
        return IntStream.range(3, row.cells().size())
                .filter(column -> row.cell(column).contains("/"))
                .findFirst()
                .orElse(row.cells().size());
    }
}
