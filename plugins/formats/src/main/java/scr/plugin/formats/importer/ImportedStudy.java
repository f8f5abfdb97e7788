package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.support.data.Periods;
import scr.support.data.Spacing;
import scr.support.text.Numbers;

/** Sessions with their detectors, and detections: what every source boils down to. Makes the tidy tables. */
final class ImportedStudy {
    /** The option by which users say what kind of detector they have. */
    static final Key DETECTOR = Key.text(
            "detector",
            "proximity (seen or not on each occasion), count (every record counts), multi (traps that hold animals) or single (that hold one).");

    /** The option to leave out records that cannot have been made. */
    static final Key SKIP = new Key(
            "skip-inactive",
            Key.Kind.FLAG,
            "Leave out and list the records from times when their detector was not at work.");

    /**
     * A detector has not moved if it is within this share of the spacing: coordinates are rounded in different ways.
     */
    private static final double SAME_PLACE = 0.02;

    private final Importer.Request request;
    private final SortedMap<String, Session> sessions = new TreeMap<>(Names.NATURAL);
    private final List<ImportedDetection> detections = new ArrayList<>();

    /** The name in the tidy tables of each session's traps. */
    private final IdentityHashMap<Trap, String> names = new IdentityHashMap<>();

    private record Session(String label, double time, int occasions, Map<String, Trap> traps) {}

    ImportedStudy(Importer.Request request) {
        this.request = request;
    }

    /** Adds a session. Its time is its label if that is a number, and otherwise its rank. */
    void addSession(String label, int occasions, List<Trap> traps) {
        addSession(label, Values.isNumber(label) ? Double.parseDouble(label) : Double.NaN, occasions, traps);
    }

    void addSession(String label, double time, int occasions, List<Trap> traps) {
        Map<String, Trap> byId = new LinkedHashMap<>();
        Values.eachRow(traps.size(), i -> {
            Trap trap = traps.get(i);
            Trap earlier = byId.putIfAbsent(trap.id(), trap);
            if (earlier != null) {
                throw InputException.at(
                        trap.location(),
                        "The detector '" + trap.id() + "' is also on line "
                                + earlier.location().line() + ".",
                        "Give each detector its own name.");
            }
            if (!trap.usage().isEmpty() && trap.usage().size() != occasions) {
                throw InputException.at(
                        trap.location(),
                        "The usage of '" + trap.id() + "' covers "
                                + trap.usage().size() + " occasions, not " + occasions + ".",
                        "Give one value for each occasion. A spreadsheet drops leading zeros unless the cell is text.");
            }
        });
        sessions.put(label, new Session(label, time, occasions, byId));
    }

    void add(ImportedDetection detection) {
        detections.add(detection);
    }

    /**
     * Checks the detections and makes the tables.
     *
     * @param usualKind the kind of detector if the user names none
     */
    Importer.Result result(String usualKind, Map<String, Object> habitat, Optional<Table> mask) {
        if (new Options(request).find(SKIP.name()).isPresent()) {
            noteSkipped(detections.stream()
                    .filter(this::isInactive)
                    .map(ImportedDetection::location)
                    .toList());
            detections.removeIf(this::isInactive);
        }
        Values.eachRow(detections.size(), i -> check(detections.get(i)));
        Optional<String> stated =
                new Options(request).choice("detector", "proximity", "count", "multi", "multi-catch", "single");
        String kind = stated.orElse(usualKind).replaceFirst("single|multi-catch", "multi");
        if (stated.filter("single"::equals).isPresent()) {
            noteSaturation();
        }
        if (stated.isEmpty()) {
            request.note("The detectors are taken to be of the kind '" + kind + "'; --detector chooses another.");
        }
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("detectors", detectors());
        tables.put(
                "captures",
                new CaptureTableBuilder(request, kind, sessions.size() > 1).table(detections, this::detector));
        Map<String, Object> survey = new LinkedHashMap<>(Map.of("type", kind.equals("multi") ? "multi-catch" : kind));
        if (hasEvenEffort()) {
            survey.put("occasions", sessions.values().iterator().next().occasions());
        } else {
            tables.put("effort", effort());
        }
        if (sessions.size() > 1) {
            tables.put("sessions", sessionTimes());
        }
        new IndividualTableBuilder(request).table(detections).ifPresent(table -> tables.put("individuals", table));
        mask.ifPresent(table -> tables.put("habitat", table));
        return new Importer.Result(tables, habitat, survey);
    }

    /** Lists the records that were left out for want of effort. */
    void noteSkipped(List<Location> skipped) {
        if (!skipped.isEmpty()) {
            request.note("Records from detectors that were not at work are left out: " + skipped.size() + ", in "
                    + skipped.get(0).file() + " at line "
                    + skipped.stream()
                            .map(each -> Integer.toString(each.line()))
                            .collect(Collectors.joining(", ")) + ".");
        }
    }

    private boolean isInactive(ImportedDetection detection) {
        Session session = Objects.requireNonNull(sessions.get(detection.session()));
        Trap trap = session.traps().get(detection.trap());
        return trap != null
                && detection.occasion() >= 1
                && detection.occasion() <= session.occasions()
                && trap.effort(detection.occasion()) == 0;
    }

    private void noteSaturation() {
        double fullest = detections.stream()
                .collect(Collectors.groupingBy(one -> List.of(one.session(), one.occasion())))
                .values()
                .stream()
                .mapToDouble(caught -> (double) caught.stream()
                                .map(ImportedDetection::trap)
                                .distinct()
                                .count()
                        / Objects.requireNonNull(sessions.get(caught.get(0).session())).traps().values().stream()
                                .filter(trap -> trap.effort(caught.get(0).occasion()) > 0)
                                .count())
                .max()
                .orElse(0);
        request.note(
                "Single-catch traps are imported as multi-catch, which ignores their saturation: a full trap can catch no more. On the fullest occasion "
                        + Math.round(100 * fullest)
                        + "% of the traps were full. The higher that is, the more the baseline of detection is underestimated, and the less differences in density can be trusted.");
    }

    /** Returns the kind that keeps every record: counts if an animal has repeats at a detector on an occasion. */
    String kindThatKeepsAll() {
        long distinct = detections.stream()
                .map(one -> List.of(one.individual(), one.session(), one.occasion(), one.trap()))
                .distinct()
                .count();
        return distinct < detections.size() ? "count" : "proximity";
    }

    private void check(ImportedDetection detection) {
        Session session = Objects.requireNonNull(sessions.get(detection.session()));
        Trap trap = session.traps().get(detection.trap());
        if (trap == null) {
            throw InputException.at(
                    detection.location(),
                    "The detector '" + detection.trap() + "' is not in the layout of session '" + session.label()
                            + "'.",
                    Names.suggest(detection.trap(), session.traps().keySet()));
        }
        if (detection.occasion() < 1 || detection.occasion() > session.occasions()) {
            throw InputException.at(
                    detection.location(),
                    "Occasion " + detection.occasion() + " is not one of 1 to " + session.occasions() + ".",
                    "Correct it, or the number of occasions or the usage.");
        }
        if (trap.effort(detection.occasion()) == 0) {
            throw InputException.at(
                    detection.location(),
                    "The detector '" + trap.id() + "' was not in use on occasion " + detection.occasion() + " ("
                            + trap.location() + ").",
                    "Correct the record or the usage, or leave such records out with --skip-inactive.");
        }
    }

    private String detector(ImportedDetection detection) {
        Session session = Objects.requireNonNull(sessions.get(detection.session()));
        return Objects.requireNonNull(names.get(session.traps().get(detection.trap())));
    }

    /** A name that moves or changes covariates between sessions becomes a detector for each place. */
    private Table detectors() {
        Map<String, Trap> named = new LinkedHashMap<>();
        Map<String, List<String>> namesById = new HashMap<>();
        double spacing = Spacing.median(sessions.values().stream()
                .map(session -> new Spacing(session.traps().values().stream()
                        .flatMapToDouble(trap -> DoubleStream.of(trap.x(), trap.y()))
                        .toArray()))
                .toList());
        double tolerance = Double.isNaN(spacing) ? 0 : SAME_PLACE * spacing;
        for (Session session : sessions.values()) {
            for (Trap trap : session.traps().values()) {
                List<String> earlier = namesById.computeIfAbsent(trap.id(), id -> new ArrayList<>());
                String name = earlier.stream()
                        .filter(other -> trap.isSame(Objects.requireNonNull(named.get(other)), tolerance))
                        .findFirst()
                        .orElse(earlier.isEmpty() ? trap.id() : trap.id() + "@" + session.label());
                if (named.putIfAbsent(name, trap) == null) {
                    earlier.add(name);
                }
                names.put(trap, name);
            }
        }
        if (names.entrySet().stream()
                .anyMatch(each -> !each.getKey().isSame(Objects.requireNonNull(named.get(each.getValue())), 0))) {
            request.note("Some detectors' coordinates differ between sessions by less than "
                    + Numbers.format(tolerance, 2) + ". Each keeps those of its first session.");
        }
        if (named.size() > namesById.size()) {
            request.note((named.size() - namesById.size()) + " detectors differ in place or covariates from an earlier"
                    + " session's of the same name, and are named NAME@SESSION.");
        }
        List<String> covariates = keys(named.values().stream().map(Trap::covariates));
        Table.Builder table = builder("detectors", List.of("detector", "x", "y"), covariates);
        named.forEach((name, trap) -> table.row(Stream.concat(
                        Stream.of(name, trap.x(), trap.y()),
                        covariates.stream().map(key -> trap.covariates().getOrDefault(key, "")))
                .toArray()));
        return table.build();
    }

    private boolean hasEvenEffort() {
        Session first = sessions.values().iterator().next();
        long detectors = names.values().stream().distinct().count();
        return sessions.values().stream()
                        .allMatch(session -> session.occasions() == first.occasions()
                                && session.traps().size() == detectors)
                && names.keySet().stream()
                        .allMatch(trap -> trap.varying().isEmpty()
                                && trap.usage().stream().allMatch(effort -> effort == 1));
    }

    private Table effort() {
        Limits.ROWS.check(
                sessions.values().stream()
                        .mapToDouble(session ->
                                (double) session.occasions() * session.traps().size())
                        .sum(),
                Location.of("effort"));
        List<String> covariates = keys(sessions.values().stream()
                .flatMap(session -> session.traps().values().stream())
                .map(Trap::varying));
        boolean several = sessions.size() > 1;
        List<String> keys = several
                ? List.of("detector", "session", "occasion", "effort")
                : List.of("detector", "occasion", "effort");
        Table.Builder table = builder("effort", keys, covariates);
        for (Session session : sessions.values()) {
            for (Trap trap : session.traps().values()) {
                for (int k = 1; k <= session.occasions(); k++) {
                    List<Object> row = new ArrayList<>(List.of(names.getOrDefault(trap, ""), k, trap.effort(k)));
                    row.addAll(1, several ? List.of(session.label()) : List.of());
                    for (String key : covariates) {
                        List<String> values = trap.varying().get(key);
                        row.add(values == null ? "" : values.get(k - 1));
                    }
                    if (trap.effort(k) > 0) {
                        table.row(row.toArray());
                    }
                }
            }
        }
        return table.build();
    }

    private Table sessionTimes() {
        Periods periods = new Periods(List.copyOf(sessions.keySet()), false);
        Optional<double[]> years = periods.years()
                .filter(any -> sessions.values().stream()
                        .allMatch(session ->
                                Double.isNaN(session.time()) || session.label().matches("\\d{6,}")));
        boolean timed =
                years.isPresent() || sessions.values().stream().noneMatch(session -> Double.isNaN(session.time()));
        years.ifPresent(any -> request.note("The sessions' times are in years, from their labels"
                + (periods.assumption().isEmpty() ? "." : "; " + periods.assumption() + ".")));
        Table.Builder table = Table.builder("sessions", "session", "time");
        for (Session session : sessions.values()) {
            int rank = sessions.headMap(session.label()).size();
            table.row(
                    session.label(),
                    years.map(times -> Math.round(times[rank] * 1e4) / 1e4).orElse(timed ? session.time() : rank + 1));
        }
        if (!timed) {
            request.note("The sessions are given the times 1, 2, ... in the order "
                    + String.join(", ", sessions.keySet()) + ". Correct these before fitting an open population.");
        }
        return table.build();
    }

    static List<String> keys(Stream<? extends Map<String, ?>> maps) {
        return maps.flatMap(map -> map.keySet().stream()).distinct().toList();
    }

    static Table.Builder builder(String role, List<String> keys, List<String> covariates) {
        return Table.builder(
                new Location(role, 1),
                Stream.concat(keys.stream(), covariates.stream()).toList());
    }
}
