package scr.support.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Life;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Visit;
import scr.api.model.Visits;

/**
 * A survey's table of identified animals at detectors, read and written: {@code individual}, {@code detector}, {@code
 * session} and {@code occasion}, and optionally {@code count} and {@code died}.
 *
 * @since 0.2.0
 */
public final class CaptureTable {
    private static final int CAPTURE_BYTES = 120;
    private static final Comparator<Sighting> BY_VISIT = Comparator.comparingInt(
            capture -> Objects.requireNonNull(capture.visit()).index());

    private final Context survey;
    private final Visits visits;

    /** What one kind of detector allows. */
    @FunctionalInterface
    public interface Rule {
        /**
         * Checks a row, and throws an {@link InputException} if it cannot be.
         *
         * @param capture the row's capture, to which any earlier rows of this individual and visit have been added
         * @param earlier what those earlier rows came to
         */
        void check(int row, String individual, Sighting capture, @Nullable Sighting earlier);
    }

    /** Creates it for a survey and its design. */
    public CaptureTable(Context survey, Visits visits) {
        this.survey = survey;
        this.visits = visits;
    }

    /**
     * Records each capture with {@link Context#record}, and reports every row that is wrong. It warns if there is no
     * spatial recapture. An empty {@code died} means that the animal lived.
     */
    public void read(Table table, Rule rule) {
        Limits.checkMemory(table.rows(), CAPTURE_BYTES, "captures", Location.of(table.source()));
        Column individual = table.column("individual");
        Optional<Column> count = table.find("count");
        Optional<Column> died = table.find("died");
        IntFunction<Visit> visitOf = visits.of(table);
        // Lists in the order of the visits take a tenth of the room of maps.
        Map<String, List<Sighting>> byAnimal = new LinkedHashMap<>();
        Problems problems = new Problems();
        IntStream.range(0, table.rows())
                .forEach(row -> problems.check(() -> {
                    String id = individual.text(row);
                    int times = count.isPresent() ? count.get().integer(row) : 1;
                    boolean removed = died.isPresent()
                            && !died.get().isMissing(row)
                            && died.get().flag(row);
                    Visit visit = visitOf.apply(row);
                    if (times < 1) {
                        throw InputException.at(
                                table.location(row),
                                "The count " + times + " is not a capture.",
                                "Remove the row: only captures are listed.");
                    }
                    List<Sighting> known = byAnimal.computeIfAbsent(id, key -> new ArrayList<>());
                    Sighting own = Sighting.at(visit, times, removed, table.location(row));
                    int at = Collections.binarySearch(known, own, BY_VISIT);
                    Sighting earlier = at < 0 ? null : known.get(at);
                    Sighting capture = earlier == null
                            ? own
                            : Sighting.at(
                                    visit,
                                    times + earlier.count(),
                                    removed || earlier.kind() == Sighting.Kind.REMOVED,
                                    table.location(row));
                    rule.check(row, id, capture, earlier);
                    if (earlier == null) {
                        known.add(-at - 1, capture);
                    } else {
                        known.set(at, capture);
                    }
                }));
        survey.check(problems::throwIfAny);
        byAnimal.forEach((id, captures) -> captures.forEach(each -> survey.record(id, each)));
        if (byAnimal.values().stream().noneMatch(CaptureTable::hasSpatialRecapture)) {
            survey.warn(
                    "Survey '" + survey.settings().name()
                            + "' has no spatial recaptures: no animal was seen at two places in one session.",
                    "These data say almost nothing about sigma, so density rests on its prior.",
                    "Give sigma an informative prior from telemetry or another study, or merge sessions.");
        }
    }

    private static boolean hasSpatialRecapture(List<Sighting> captures) {
        Map<Integer, Sighting> firsts = new HashMap<>();
        return captures.stream().anyMatch(capture -> {
            Sighting first = firsts.computeIfAbsent(capture.session(), t -> capture);
            return first.x() != capture.x() || first.y() != capture.y();
        });
    }

    /**
     * Returns this survey's simulated captures.
     *
     * @param optional which of {@code session}, {@code occasion} and {@code count} follow the individual and detector
     */
    public Table write(Simulation simulation, List<String> optional) {
        List<String> columns = Stream.concat(Stream.of("individual", "detector"), optional.stream())
                .toList();
        Table.Builder table = Table.builder(new Location("captures.csv", 1), columns);
        for (Life life : simulation.seen()) {
            for (Sighting capture : life.animal().sightings()) {
                Visit visit = capture.visit();
                if (visit != null && visit.survey().equals(survey.settings().name())) {
                    table.row(columns.stream()
                            .map(column -> cell(column, life, capture, visit))
                            .toArray());
                }
            }
        }
        return table.build();
    }

    private String cell(String column, Life life, Sighting capture, Visit visit) {
        return switch (column) {
            case "individual" -> life.animal().id();
            case "detector" -> visit.detector();
            case "session" -> survey.sessions().label(visit.session());
            case "occasion" -> visits.occasions().get(visit.occasion());
            case "count" -> Integer.toString(capture.count());
            default -> throw new IllegalArgumentException("A table of captures has no column '" + column + "'");
        };
    }

    /** Returns how many different individuals the surveys' tables name. */
    public static long individualsOnRecord(Context context) {
        return context.surveyTables().stream()
                .flatMap(table -> table.find("individual").stream())
                .flatMap(column -> column.levels().stream())
                .distinct()
                .count();
    }
}
