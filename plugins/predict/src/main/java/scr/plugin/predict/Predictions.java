package scr.plugin.predict;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.result.FittedModel;

/**
 * The posterior of one quantity in each of some rows.
 *
 * @param columns what tells the rows apart
 * @param labels each row's value in those columns
 * @param draws by row, then by stored state
 */
record Predictions(String name, String meaning, List<String> columns, List<List<String>> labels, double[][] draws) {
    /** Returns the draws of values that {@code fill} writes for the model's current state. */
    static double[][] drawsOf(FittedModel fit, int rows, Consumer<double[]> fill) {
        double[][] draws = new double[rows][fit.states()];
        double[] values = new double[rows];
        int[] state = {0};
        fit.visitStates(fit.states(), () -> {
            fill.accept(values);
            for (int row = 0; row < rows; row++) {
                draws[row][state[0]] = values[row];
            }
            state[0]++;
        });
        return draws;
    }

    /** Returns a row in words. */
    String describe(int row) {
        return IntStream.range(0, columns.size())
                .mapToObj(k -> columns.get(k) + "=" + labels.get(row).get(k))
                .collect(Collectors.joining(", "));
    }
}
