package scr.plugin.fielddata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Sessions;
import scr.support.text.Lookalikes;
import scr.support.text.Numbers;
import scr.support.text.TextTable;

/**
 * What a survey's tables of captures, detectors and effort come to, session by session. It is made only after the
 * survey has accepted them.
 *
 * @param places each detector's place, by name
 * @param listsSessions whether a table of effort says which sessions were sampled
 */
record SurveyCaptures(
        Sessions sessions, Table captures, Map<String, Place> places, EffortTotals effort, boolean listsSessions) {
    private static final List<String> HEADINGS =
            List.of("session", "animals", "new", "detections", "recaptures", "spatial", "detectors", "effort");

    /** Under half-normal detection even the widest of thousands of ranges is within 4 times the median. */
    private static final double LONG_MOVE = 6;

    private static final int FEWEST_RANGES = 5;
    private static final int MOVES_SHOWN = 3;

    /** With fewer captures than this in the average session, none at all is no surprise. */
    private static final int MANY = 5;

    /** Where a detector is. */
    record Place(double x, double y) {}

    /** The two captures of one animal in one session that are farthest apart. */
    private record Move(int from, int to, double distance) {}

    /** Returns a table in words. A recapture is spatial if it is the animal's first at a further detector. */
    List<String> lines() {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        Set<String> known = new HashSet<>();
        Column detector = captures.column("detector");
        Optional<Column> count = captures.find("count");
        List<Map<String, List<Integer>>> histories = histories();
        for (int t = 0; t < sessions.count(); t++) {
            Map<String, List<Integer>> animals = histories.get(t);
            long detections = animals.values().stream()
                    .flatMap(List::stream)
                    .mapToLong(row -> count.map(column -> column.integer(row)).orElse(1))
                    .sum();
            long visited = animals.values().stream()
                    .mapToLong(history ->
                            history.stream().map(detector::cell).distinct().count())
                    .sum();
            int before = known.size();
            known.addAll(animals.keySet());
            List<String> row = new ArrayList<>(List.of(sessions.label(t)));
            Stream.of(
                            animals.size(),
                            known.size() - before,
                            detections,
                            detections - animals.size(),
                            visited - animals.size())
                    .forEach(number -> row.add(number.toString()));
            row.addAll(List.of(Integer.toString(effort.detectorsIn(t)), Numbers.format(effort.total(t), 6)));
            rows.add(row);
        }
        return Stream.concat(TextTable.align(rows, column -> false).stream(), Stream.of(effort.byDetector()))
                .map(line -> "  " + line)
                .toList();
    }

    /** Raises the doubts about the captures. */
    void warn(Context survey) {
        SparseData.warn(survey);
        warnOfEmptySessions(survey);
        warnOfLookalikes(survey);
        warnOfLongMoves(survey);
    }

    private void warnOfLookalikes(Context survey) {
        Lookalikes.among(captures.column("individual").levels())
                .ifPresent(names -> survey.warn(
                        captures.source() + ": Some individuals have names that look alike: " + names + ".",
                        "Each counts as an animal of its own, which raises abundance if they are not.",
                        "If they are one animal, spell them the same."));
    }

    /**
     * Warns of a session that counts as sampled and has no captures, unless it is listed as sampled and captures are
     * rare.
     */
    private void warnOfEmptySessions(Context survey) {
        if (captures.rows() == 0 || (listsSessions && captures.rows() < MANY * sessions.count())) {
            return;
        }
        List<Map<String, List<Integer>>> histories = histories();
        IntStream.range(0, sessions.count())
                .filter(t -> histories.get(t).isEmpty() && effort.total(t) > 0)
                .forEach(t -> survey.warn(
                        "Survey '" + survey.settings().name() + "' counts as sampled in session " + sessions.label(t)
                                + ", but has no captures there.",
                        "If it was not in fact sampled, abundance, detection or survival come out too low.",
                        "In that case give it an 'effort' table that lists only the sessions sampled."));
    }

    /** Warns of animals whose captures in one session are much farther apart than those of the others. */
    private void warnOfLongMoves(Context survey) {
        List<Move> moves = histories().stream()
                .flatMap(animals -> animals.values().stream())
                .map(this::longest)
                .filter(move -> move.distance() > 0)
                .sorted(Comparator.comparingDouble(Move::distance).reversed())
                .toList();
        double usual = moves.size() < FEWEST_RANGES
                ? Double.NaN
                : moves.get(moves.size() / 2).distance();
        List<Move> far = moves.stream()
                .filter(move -> move.distance() > LONG_MOVE * Math.max(usual, survey.spacing()))
                .toList();
        if (far.isEmpty()) {
            return;
        }
        survey.warn(
                captures.location(far.get(0).to()) + ": " + Numbers.count(far.size(), "animal")
                        + " moved implausibly far within a session, where the median is " + Numbers.format(usual, 3)
                        + ": "
                        + far.stream().limit(MOVES_SHOWN).map(this::inWords).collect(Collectors.joining("; ")) + ".",
                "Even one such move widens the range of detection, and lowers density.",
                "Check the animal, the detector and its coordinates; if they are right, use a detection function with a"
                        + " longer tail.");
    }

    /** Returns, for each session, the rows of each animal's captures. */
    private List<Map<String, List<Integer>>> histories() {
        List<Map<String, List<Integer>>> histories = Stream.<Map<String, List<Integer>>>generate(TreeMap::new)
                .limit(sessions.count())
                .toList();
        int[] session = sessions.of(captures);
        Column individual = captures.column("individual");
        Optional<Column> count = captures.find("count");
        for (int row = 0; row < session.length; row++) {
            if (count.isEmpty() || count.get().number(row) > 0) {
                histories
                        .get(session[row])
                        .computeIfAbsent(individual.cell(row), id -> new ArrayList<>())
                        .add(row);
            }
        }
        return histories;
    }

    /** Goes to the farthest capture, and from there to the farthest again: close to the longest, in linear time. */
    private Move longest(List<Integer> history) {
        Column detector = captures.column("detector");
        int start = Collections.min(history, Comparator.comparing(detector::cell));
        return farthest(farthest(start, history, detector).to(), history, detector);
    }

    private Move farthest(int from, List<Integer> history, Column detector) {
        Move best = new Move(from, from, 0);
        Place here = places.get(detector.cell(from));
        for (int row : history) {
            Place there = places.get(detector.cell(row));
            double distance =
                    here == null || there == null ? 0 : Math.hypot(there.x() - here.x(), there.y() - here.y());
            best = distance > best.distance() ? new Move(from, row, distance) : best;
        }
        return best;
    }

    private String inWords(Move move) {
        Column detector = captures.column("detector");
        return "'" + captures.column("individual").cell(move.to()) + "' " + Numbers.format(move.distance(), 3)
                + " from "
                + detector.cell(move.from()) + " (line "
                + captures.location(move.from()).line() + ") to "
                + detector.cell(move.to()) + " (line "
                + captures.location(move.to()).line() + ")";
    }
}
