package scr.plugin.formulas;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.data.Column;
import scr.api.data.Names;
import scr.api.data.Problems;

/**
 * A column's values as a covariate reads them. Immutable, so chains share it.
 *
 * @param values each row's number, or the index of its level
 * @param classes each row's index among the distinct values
 * @param count the number of distinct values
 * @param levels a factor's levels; empty for numbers
 * @param spread the SD of the values, or 1 if they have none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the inner loop.
record CovariateValues(double[] values, int[] classes, int count, List<String> levels, double spread) {
    /** Reads some rows of a column; a missing value is an error. */
    static CovariateValues of(Column column, int[] rows, boolean asFactor) {
        boolean numeric = !asFactor && column.isNumeric();
        Problems problems = new Problems();
        for (int row : rows) {
            if (column.isMissing(row)) {
                problems.add(
                        column.location(row),
                        "The covariate '" + column.name() + "' has a missing value, and a formula uses it.",
                        "Fill it in, or take it out of the formula.");
            }
        }
        problems.throwIfAny();
        if (numeric) {
            return ofNumbers(Arrays.stream(rows).mapToDouble(column::number).toArray());
        }
        List<String> levels = Arrays.stream(rows)
                .mapToObj(column::text)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        int[] classes = Arrays.stream(rows)
                .map(row -> Collections.binarySearch(levels, column.text(row), Names.NATURAL))
                .toArray();
        return new CovariateValues(
                Arrays.stream(classes).asDoubleStream().toArray(), classes, levels.size(), levels, 1);
    }

    static CovariateValues ofNumbers(double[] values) {
        double[] distinct = distinct(values);
        int[] classes = Arrays.stream(values)
                .mapToInt(value -> Arrays.binarySearch(distinct, value))
                .toArray();
        double sd = sd(values);
        return new CovariateValues(values, classes, distinct.length, List.of(), distinct.length > 1 ? sd : 1);
    }

    static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || Double.compare(sorted[i], sorted[i - 1]) != 0)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    static double sd(double[] values) {
        double mean = mean(values);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / Math.max(1, values.length - 1));
    }
}
