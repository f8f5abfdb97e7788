package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Sessions;
import scr.api.model.Settings;
import scr.api.model.Visit;
import scr.support.data.Periods;

/** Reads a survey's detectors, and the table that says when each was sampled. */
final class DesignReader {
    private static final int MOST_VISITS = 20_000_000;
    private static final int VISIT_BYTES = 100;

    private final Context survey;
    private final Settings settings;
    private final Sessions sessions;
    private final Table detectors;
    private final @Nullable Table listing;
    private final Problems problems = new Problems();
    private final Map<String, Integer> detectorRows = new HashMap<>();
    private final Map<String, Integer> ranks = new HashMap<>();
    private final List<Listed> listed = new ArrayList<>();

    private record Listed(int session, int occasion, int rank, int row, double effort) {}

    DesignReader(Context survey, String key) {
        this.survey = survey;
        settings = survey.settings();
        sessions = survey.sessions();
        detectors = survey.table("detectors");
        listing = survey.findTable(key).orElse(null);
    }

    static InputException unknownDetector(String id, Table detectors, Collection<String> known, Location where) {
        String near = Names.nearest(id, new TreeSet<>(known))
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
        return InputException.at(
                where,
                "Detector '" + id + "' is not in " + detectors.source() + ".",
                near + "Correct the ID, or add the detector there.");
    }

    Design read() {
        List<String> ids = readDetectors();
        List<String> occasions = occasions();
        if (listing == null) {
            double visits = (double) sessions.count() * occasions.size() * ids.size();
            if (visits <= MOST_VISITS) {
                Limits.checkMemory(visits, VISIT_BYTES, "visits to detectors", settings.location("detectors"));
            }
            add(-1, -1, -1, -1, 1, occasions.size());
        } else {
            readListing(listing, occasions);
        }
        listed.sort(Comparator.comparingInt(Listed::session)
                .thenComparingInt(Listed::occasion)
                .thenComparingInt(Listed::rank));
        reportRepeats(ids, occasions);
        // The sound rows still make a design, against which the records can be checked.
        survey.check(problems::throwIfAny);
        listed.removeIf(each -> each.effort() == 0);
        if (listed.isEmpty()) {
            problems.throwIfAny();
            throw InputException.at(
                    Location.of((listing == null ? detectors : listing).source()),
                    "No detector was ever sampled.",
                    "List at least one detector, with an effort above 0.");
        }
        Column x = detectors.column("x");
        Column y = detectors.column("y");
        List<Visit> visits = new ArrayList<>();
        for (Listed each : listed) {
            String id = ids.get(each.rank());
            int row = Objects.requireNonNull(detectorRows.get(id));
            visits.add(new Visit(
                    settings.name(),
                    visits.size(),
                    each.session(),
                    each.occasion(),
                    id,
                    x.isNumber(row) ? x.number(row) : 0,
                    y.isNumber(row) ? y.number(row) : 0,
                    each.effort()));
        }
        int[] rows = listed.stream().mapToInt(Listed::row).toArray();
        return new Design(settings.name(), sessions, detectors, detectorRows, listing, occasions, visits, rows, null);
    }

    private List<String> readDetectors() {
        Column id = detectors.column("detector");
        Column x = detectors.column("x");
        Column y = detectors.column("y");
        for (int r = 0; r < detectors.rows(); r++) {
            int row = r;
            problems.check(() -> x.number(row));
            problems.check(() -> y.number(row));
            problems.check(() -> {
                Integer earlier = detectorRows.putIfAbsent(id.text(row), row);
                if (earlier != null) {
                    throw InputException.at(
                            detectors.location(row),
                            "Detector '" + id.text(row) + "' is also at " + detectors.location(earlier) + ".",
                            "List each detector once; one that was moved needs a new ID.");
                }
            });
        }
        List<String> ids = detectorRows.keySet().stream().sorted(Names.NATURAL).toList();
        ids.forEach(each -> ranks.put(each, ranks.size()));
        return ids;
    }

    private List<String> occasions() {
        if (listing != null && listing.has("occasion")) {
            Column occasion = listing.column("occasion");
            // A count that agrees is harmless, and is what a simulated listing was drawn from.
            if (settings.has("occasions")
                    && settings.integer("occasions", 1) != occasion.levels().size()) {
                throw settings.error(
                        "occasions", listing.source() + " already lists the occasions.", "Remove 'occasions'.");
            }
            // A stray word among numbers would become an occasion.
            problems.check(occasion::isNumeric);
            return survey.rules() > 1
                    ? new Periods(occasion.levels(), false).order().orElseGet(occasion::levels)
                    : occasion.levels();
        }
        int count = settings.integer("occasions", 1);
        if (count < 1 || count > MOST_VISITS / Math.max(1, detectors.rows())) {
            throw settings.error(
                    "occasions",
                    "A survey cannot have " + count + " occasions.",
                    "Give at least 1, and at most " + MOST_VISITS + " visits to detectors in all.");
        }
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private void readListing(Table table, List<String> occasions) {
        Optional<Column> detector = table.find("detector");
        Optional<Column> occasion = table.find("occasion");
        Optional<Column> effort = table.find("effort");
        int[] session = table.has("session") ? sessions.of(table) : new int[0];
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            problems.check(() -> {
                double amount = effort.isPresent() ? effort.get().number(row) : 1;
                if (amount < 0) {
                    throw InputException.at(
                            table.location(row),
                            "The effort " + amount + " is negative.",
                            "Give 0 for a detector that was not sampled.");
                }
                add(
                        session.length > 0 ? session[row] : -1,
                        occasion.isPresent() ? occasions.indexOf(occasion.get().text(row)) : -1,
                        detector.isPresent() ? rank(detector.get().text(row), table.location(row)) : -1,
                        row,
                        amount,
                        occasions.size());
            });
        }
    }

    private int rank(String id, Location where) {
        Integer rank = ranks.get(id);
        if (rank == null) {
            throw unknownDetector(id, detectors, ranks.keySet(), where);
        }
        return rank;
    }

    /** Lists visits, where -1 stands for every session, occasion or detector. */
    private void add(int session, int occasion, int rank, int row, double effort, int occasions) {
        int lastSession = session < 0 ? sessions.count() - 1 : session;
        int lastOccasion = occasion < 0 ? occasions - 1 : occasion;
        int lastRank = rank < 0 ? ranks.size() - 1 : rank;
        long more = (lastSession - Math.max(session, 0) + 1L)
                * (lastOccasion - Math.max(occasion, 0) + 1)
                * (lastRank - Math.max(rank, 0) + 1);
        if (listed.size() + more > MOST_VISITS) {
            throw settings.error(
                    "detectors",
                    "The survey has more than " + MOST_VISITS + " visits (detectors x occasions x sessions).",
                    "Merge occasions, and give their number as the effort.");
        }

        for (int t = Math.max(session, 0); t <= lastSession; t++) {
            for (int k = Math.max(occasion, 0); k <= lastOccasion; k++) {
                for (int j = Math.max(rank, 0); j <= lastRank; j++) {
                    listed.add(new Listed(t, k, j, row, effort));
                }
            }
        }
    }

    private void reportRepeats(List<String> ids, List<String> occasions) {
        Set<Integer> reported = new HashSet<>();
        for (int k = 1; k < listed.size() && listing != null; k++) {
            Listed one = listed.get(k - 1);
            Listed other = listed.get(k);
            if (one.session() == other.session()
                    && one.occasion() == other.occasion()
                    && one.rank() == other.rank()
                    && reported.add(other.row())) {
                problems.add(
                        listing.location(other.row()),
                        "Detector '" + ids.get(one.rank()) + "' in session " + sessions.label(one.session())
                                + ", occasion " + occasions.get(one.occasion()) + " is also listed at "
                                + listing.location(one.row()) + ".",
                        "Keep one row for each visit, or add a column that tells them apart.");
            }
        }
    }
}
