package scr.core.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import scr.api.result.Estimate;
import scr.api.result.Estimator;

/** The estimates of an {@link Estimator} as {@code run.json} holds them. */
final class StoredEstimates {
    static final String KEY = "estimates";

    private static final List<String> FIGURES = List.of("estimate", "se", "lower", "upper");

    private StoredEstimates() {}

    static Map<String, Object> toJson(List<Estimate> estimates) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Estimate each : estimates) {
            double[] values = {each.median(), each.sd(), each.lower(), each.upper()};
            Map<String, Object> figures = new LinkedHashMap<>();
            // JSON has no infinity, so a figure that is not finite is left out.
            IntStream.range(0, values.length)
                    .filter(k -> Double.isFinite(values[k]))
                    .forEach(k -> figures.put(FIGURES.get(k), values[k]));
            json.put(each.name(), figures);
        }
        return json;
    }

    /** Returns the stored estimate of a quantity, if there is one. It has no diagnostics of convergence. */
    static Optional<Estimate> find(Map<String, Object> manifest, String name, boolean topLevel) {
        if (!(manifest.get(KEY) instanceof Map<?, ?> all && all.get(name) instanceof Map<?, ?> figures)) {
            return Optional.empty();
        }
        double[] values = FIGURES.stream()
                .mapToDouble(key -> figures.get(key) instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
        double none = Double.NaN;
        return Optional.of(new Estimate(
                name, topLevel, values[0], values[1], values[2], values[0], values[3], none, none, none, none));
    }
}
