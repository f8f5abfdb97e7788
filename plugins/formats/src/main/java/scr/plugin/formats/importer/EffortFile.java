package scr.plugin.formats.importer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.support.data.EffortMatrix;
import scr.support.data.Periods;

/** Effort in a file of its own, as a matrix or with a row for each visit. It takes the place of any other. */
final class EffortFile {
    static final Key KEY = Key.file(
            "effort",
            "Effort by detector and occasion, as a matrix or a row for each visit. Repeat it for each session if they differ.");
    static final Key DAILY = Key.file(
            "effort", "The share of each day that each station was at work: a matrix with a column for each date.");

    private static final long DAY = Duration.ofDays(1).toSeconds();

    /** By detector and occasion. */
    private final Map<String, Map<String, Double>> amounts = new HashMap<>();

    private final Set<String> occasions = new LinkedHashSet<>();
    private final String source;

    private EffortFile(String name, List<String> detectors, String session, Options options) {
        Table given = options.request().table(name);
        source = given.source();
        Table table = EffortMatrix.of(given, detectors, column -> true, options.request()::note)
                .map(matrix -> matrix.toRows(column -> false))
                .orElse(given);
        Column detector = table.column("detector");
        Column occasion = Values.first(table, "date").orElseGet(() -> table.column("occasion"));
        Column effort = table.column("effort");
        Optional<Column> sessions = table.find("session").filter(any -> !session.isEmpty());
        Set<String> known = Set.copyOf(detectors);
        Values.eachRow(table.rows(), row -> {
            if (sessions.isPresent() && !sessions.get().text(row).equals(session)) {
                return;
            }
            if (!known.contains(detector.text(row))) {
                throw InputException.at(
                        table.location(row),
                        "There is no detector '" + detector.cell(row) + "'.",
                        Names.suggest(detector.cell(row), detectors));
            }
            occasions.add(occasion.text(row));
            if (amounts.computeIfAbsent(detector.cell(row), id -> new HashMap<>())
                            .put(occasion.cell(row), Values.effort(effort, row))
                    != null) {
                throw InputException.at(
                        table.location(row),
                        "The effort of '" + detector.cell(row) + "' is given twice.",
                        "Keep one row, or add a column 'session'.");
            }
        });
        List<String> absent =
                detectors.stream().filter(id -> !amounts.containsKey(id)).toList();
        if (!absent.isEmpty()) {
            options.request()
                    .note("Detectors that " + source + " does not list count as not sampled: "
                            + String.join(", ", absent) + ".");
        }
    }

    /** Returns one session's traps with the usage from the user's file, if there is one. */
    static List<Trap> apply(List<Trap> traps, Options options, List<String> sessions, int t) {
        List<String> names = options.request().values(KEY.name());
        if (names.isEmpty()) {
            return traps;
        }
        if (t == 0) {
            Pairing.check(KEY.name(), names, sessions, options);
        }
        EffortFile file = new EffortFile(
                Pairing.of(names, t), traps.stream().map(Trap::id).toList(), sessions.get(t), options);
        List<String> order = file.order();
        return traps.stream()
                .map(trap -> trap.withUsage(order.stream()
                        .map(occasion -> file.amount(trap.id(), occasion))
                        .toList()))
                .toList();
    }

    /** Returns the occasions in order. Numbers count from 1, whether or not each is listed. */
    private List<String> order() {
        if (occasions.stream().allMatch(label -> label.matches("[1-9]\\d{0,3}"))) {
            return IntStream.rangeClosed(
                            1,
                            occasions.stream().mapToInt(Integer::parseInt).max().orElse(1))
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return new Periods(List.copyOf(occasions), true).order().orElse(List.copyOf(occasions));
    }

    private double amount(String detector, String occasion) {
        return amounts.getOrDefault(detector, Map.of()).getOrDefault(occasion, 0.0);
    }

    /** Returns deployments that work as the user's file of daily effort says, if there is one. */
    static List<Deployment> apply(List<Deployment> deployments, Options options, Clock clock) {
        Optional<String> name = options.find(DAILY.name());
        if (name.isEmpty()) {
            return deployments;
        }
        EffortFile file = new EffortFile(
                name.get(),
                deployments.stream().map(Deployment::station).distinct().toList(),
                "",
                options);
        Map<String, Long> midnights = clock.midnights(file.occasions, Location.of(file.source));
        return deployments.stream().map(one -> file.reschedule(one, midnights)).toList();
    }

    private Deployment reschedule(Deployment deployment, Map<String, Long> midnights) {
        List<Span> working = new ArrayList<>();
        List<Span> possible = new ArrayList<>();
        midnights.forEach((date, start) -> {
            Span day = new Span(start, start + DAY);
            double share = Math.min(1, amount(deployment.station(), date));
            if (share > 0 && deployment.possible().stream().anyMatch(span -> span.overlap(day) > 0)) {
                working.add(new Span(start, start + Math.round(share * DAY)));
                possible.add(day);
            }
        });
        return deployment.during(Span.union(working.stream(), 0), Span.union(possible.stream(), 0));
    }
}
