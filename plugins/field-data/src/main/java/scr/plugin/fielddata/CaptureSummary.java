package scr.plugin.fielddata;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.input.DataSummary;
import scr.api.model.Context;
import scr.api.model.Settings;

/** Summarises any survey whose {@code captures} name individuals and detectors. */
final class CaptureSummary implements DataSummary {
    @Override
    public String name() {
        return "capture-summary";
    }

    @Override
    public String summary() {
        return "Counts animals, recaptures and effort by session, and warns of doubtful IDs and moves.";
    }

    @Override
    public List<String> describe(Context survey, Map<String, Table> tables) {
        return captures(survey, tables).map(SurveyCaptures::lines).orElse(List.of());
    }

    @Override
    public void review(Context survey, Map<String, Table> tables) {
        captures(survey, tables).ifPresent(captures -> captures.warn(survey));
    }

    private static Optional<SurveyCaptures> captures(Context survey, Map<String, Table> tables) {
        Table captures = tables.get("captures");
        if (captures == null || !captures.has("individual") || !captures.has("detector")) {
            return Optional.empty();
        }
        // Another plugin's survey may mean something else by this key.
        Settings settings = survey.settings();
        double occasions = settings.has("occasions")
                ? new Problems().attempt(() -> settings.number("occasions")).orElse(1.0)
                : 1;
        Map<String, SurveyCaptures.Place> places = places(tables.get("detectors"));
        Optional<Table> effort = Optional.ofNullable(tables.get("effort"));
        return Optional.of(new SurveyCaptures(
                survey.sessions(),
                captures,
                places,
                new EffortTotals(survey.sessions(), places.keySet(), effort, occasions),
                effort.filter(table -> table.has("session")).isPresent()));
    }

    private static Map<String, SurveyCaptures.Place> places(@Nullable Table detectors) {
        Map<String, SurveyCaptures.Place> places = new HashMap<>();
        if (detectors != null && detectors.has("detector")) {
            Column id = detectors.column("detector");
            Column x = detectors.column("x");
            Column y = detectors.column("y");
            for (int row = 0; row < detectors.rows(); row++) {
                places.putIfAbsent(id.cell(row), new SurveyCaptures.Place(x.number(row), y.number(row)));
            }
        }
        return places;
    }
}
