package scr.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import scr.core.compose.Composer;
import scr.support.io.CsvWriter;

/** Two more columns for a file of places, if the user's tables are in other coordinates than the model. */
final class InputCoordinates {
    private final Composer composer;
    private final boolean differ;

    InputCoordinates(Run run) {
        composer = run.loaded().composer();
        double[] corner = {run.habitat().xMax(), run.habitat().yMax()};
        differ = !Arrays.equals(composer.restore(corner.clone()), corner);
    }

    List<String> extend(List<String> header) {
        return differ
                ? Stream.concat(header.stream(), Stream.of("input_x", "input_y"))
                        .toList()
                : header;
    }

    CsvWriter add(double x, double y, CsvWriter csv) {
        if (differ) {
            double[] point = composer.restore(x, y);
            csv.number(point[0]).number(point[1]);
        }
        return csv;
    }
}
