package scr.plugin.summaries;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import scr.api.input.Landscape;
import scr.api.result.ModelState;
import scr.support.io.CsvWriter;

/** Two more columns for a file of places, if the user's tables are in other coordinates than the model. */
final class InputCoordinates {
    private final Landscape landscape;
    private final boolean differ;

    InputCoordinates(ModelState model) {
        landscape = model.landscape();
        double[] corner = {model.habitat().xMax(), model.habitat().yMax()};
        differ = !Arrays.equals(landscape.restore(corner.clone()), corner);
    }

    List<String> extend(List<String> header) {
        return differ
                ? Stream.concat(header.stream(), Stream.of("input_x", "input_y"))
                        .toList()
                : header;
    }

    CsvWriter add(double x, double y, CsvWriter csv) {
        if (differ) {
            double[] point = landscape.restore(x, y);
            csv.number(point[0]).number(point[1]);
        }
        return csv;
    }
}
