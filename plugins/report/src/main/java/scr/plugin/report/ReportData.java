package scr.plugin.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scr.api.result.Band;
import scr.api.result.Estimate;
import scr.api.result.PriorOverlap;
import scr.api.result.Result;
import scr.api.result.SurveyData;

/** A run, with what several sections need of it looked up once. */
final class ReportData {
    final Result result;
    final List<Estimate> estimates;
    final List<Estimate> topLevel = new ArrayList<>();
    final List<SurveyData> surveys;
    final Map<String, PriorOverlap> overlaps = new LinkedHashMap<>();
    private final Map<String, Estimate> byName = new HashMap<>();
    private final Map<String, Object> metadata;

    ReportData(Result result) {
        this.result = result;
        estimates = List.copyOf(result.estimates());
        surveys = result.surveys();
        metadata = result.metadata();
        for (Estimate estimate : estimates) {
            byName.put(estimate.name(), estimate);
            if (estimate.topLevel()) {
                topLevel.add(estimate);
                PriorOverlap overlap = result.overlap(estimate.name()).orElse(null);
                if (overlap != null) {
                    overlaps.put(estimate.name(), overlap);
                }
            }
        }
    }

    /** Returns whether the draws are from the posterior, and not from an estimator's approximation. */
    boolean isBayesian() {
        return !metadata.containsKey("estimates");
    }

    /** Returns what the central values are, in the plural. */
    String centres() {
        return isBayesian() ? "posterior means" : "estimates";
    }

    /** Returns a quantity in a session, if the model has it. */
    @Nullable
    Estimate find(String stem, int session) {
        return byName.get(result.sessions().indexed(stem, session));
    }

    /** Returns a quantity in each session that has it. */
    List<Band> series(String stem) {
        List<Band> bands = new ArrayList<>();
        for (int t = 0; t < result.sessions().count(); t++) {
            Estimate estimate = find(stem, t);
            if (estimate != null && Double.isFinite(estimate.mean())) {
                bands.add(Band.of(result.sessions().label(t), t, estimate));
            }
        }
        return bands;
    }

    List<String> weaklyIdentified() {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, PriorOverlap> each : overlaps.entrySet()) {
            if (each.getValue().isWeak()) {
                names.add(each.getKey());
            }
        }
        return names;
    }

    /** Returns an area in square kilometres or hectares if the coordinates are in metres, and else in their unit. */
    String area(double area) {
        String units = result.habitat().units();
        if (units.equals("m")) {
            return area >= 1e6 ? Text.number(area / 1e6) + " km²" : Text.number(area / 1e4) + " ha";
        }
        return Text.number(area) + (units.isEmpty() ? " square units" : " " + units + "²");
    }

    /** Returns the text at a path in {@code run.json}. */
    String text(String... path) {
        return String.valueOf(at(metadata, path));
    }

    /** Returns the list at a path in {@code run.json}. */
    List<?> items(String... path) {
        return list(at(metadata, path));
    }

    static List<?> list(Object json) {
        return json instanceof List<?> list ? list : List.of();
    }

    /** Follows keys through nested maps; the empty text if one is absent. */
    static Object at(Object json, String... path) {
        Object found = json;
        for (String key : path) {
            Object next = found instanceof Map<?, ?> map ? map.get(key) : null;
            found = next == null ? "" : next;
        }
        return found;
    }

    static double number(Object json, String key) {
        return at(json, key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
