package scr.plugin.fielddata;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.support.data.Tables;

/** Finds names that do not tell animals apart, and numbers that stand for a missing value. */
final class Identifiers {
    /** A spreadsheet shows twelve digits or more with an exponent, and keeps no more than fifteen. */
    private static final Pattern EXPONENT =
            Pattern.compile("\\d([.,]\\d+)?[eE]\\+0*(1[1-9]|[2-9]\\d)|\\d[.,]\\d+[eE](1[1-9]|[2-9]\\d)");

    private static final Pattern LONG = Pattern.compile("\\d{12,}");
    private static final Pattern ROUNDED = Pattern.compile("\\d{1,6}0{6,}|\\d{15}0+");
    private static final Pattern NOBODY = Pattern.compile(
            "|u|x+|un|unk|unkn|unknown(id|ind|individual|animal|male|female)?|unid|uid|unident(ified|ifiable)?|un(marked|tagged|ringed|banded|read|readable|assigned|clear|sure|determined)"
                    + "|no(ne|id|tag|mark|match|result)|not(known|identified|marked|read)|nid|nd|indet(erminate)?|missing|blank|failed|escaped|dummy"
                    + "|unbekannt|inconnu|desconocido|desconhecido|sconosciuto|onbekend|ukjent|okand");
    private static final Pattern CODE = Pattern.compile("-9+(\\.0+)?|9{3,}(\\.0+)?");
    private static final int FAR = 3;

    private Identifiers() {}

    /** Refuses rounded names of animals and detectors, and warns of those that stand for an unidentified animal. */
    static void check(Table table, List<String> standard, Consumer<Problem> warnings) {
        for (String name : List.of("individual", SurveyTables.DETECTOR)) {
            if (standard.contains(name) && table.has(name)) {
                refuseRounded(table.column(name));
            }
        }
        if (standard.contains("individual") && table.has("individual")) {
            Column ids = table.column("individual");
            List<String> levels = ids.levels();
            boolean letters = levels.stream().filter(id -> id.length() == 1).count() > 2;
            List<String> found = levels.stream()
                    .filter(id -> isCode(id, levels)
                            || (NOBODY.matcher(Tables.fold(id)).matches() && !(letters && id.length() == 1)))
                    .toList();
            if (!found.isEmpty()) {
                warnings.accept(new Problem(
                        first(ids, found::contains),
                        "These names look like placeholders: '" + String.join("', '", found)
                                + "'. Each counts as one animal, with all the records under that name.",
                        "Remove the records of animals that were not identified."));
            }
        }
    }

    private static void refuseRounded(Column ids) {
        List<String> levels = ids.levels();
        List<String> numbers = levels.stream().filter(LONG.asMatchPredicate()).toList();
        levels.stream()
                .filter(EXPONENT.asMatchPredicate())
                .findFirst()
                .or(() -> numbers.stream()
                        .findFirst()
                        .filter(any -> numbers.stream().allMatch(ROUNDED.asMatchPredicate())))
                .ifPresent(id -> {
                    throw InputException.at(
                            first(ids, id::equals),
                            "The name '" + id + "' in '" + ids.name()
                                    + "' is a long number that a spreadsheet has rounded, so different names may have become one.",
                            "Export the names again from their source, into a column that is formatted as text.");
                });
    }

    /** Warns of a covariate's value such as -9999 that lies far from all the others. */
    static void warnOfCodes(Column column, Consumer<Problem> warnings) {
        if (IntStream.range(0, column.rows()).mapToObj(column::cell).noneMatch(cell -> cell.contains("99"))) {
            return;
        }
        List<String> levels = column.levels();
        levels.stream()
                .filter(value -> value.contains("99") && isCode(value, levels))
                .forEach(value -> warnings.accept(new Problem(
                        first(column, value::equals),
                        "The value " + value + " of '" + column.name()
                                + "' looks like a code for a missing value. It is fitted as it stands.",
                        "If it is one, write NA.")));
    }

    private static boolean isCode(String value, List<String> all) {
        if (!CODE.matcher(value).matches() || all.size() == 1) {
            return false;
        }
        double code = Double.parseDouble(value);
        return all.stream()
                .filter(other -> !other.equals(value) && other.matches("-?\\d+(\\.\\d+)?"))
                .mapToDouble(other -> Double.parseDouble(other) / code)
                .noneMatch(ratio -> ratio > 1.0 / FAR && ratio < FAR);
    }

    private static Location first(Column column, Predicate<String> test) {
        return column.location(IntStream.range(0, column.rows())
                .filter(row -> test.test(column.cell(row)))
                .findFirst()
                .orElseThrow());
    }
}
