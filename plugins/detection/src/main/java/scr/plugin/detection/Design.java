package scr.plugin.detection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Sessions;
import scr.api.model.Visit;
import scr.api.model.Visits;

/** A survey's visits, with the tables that they came from. It is immutable, and shared by all chains. */
final class Design implements Visits {
    private final String survey;
    private final Sessions sessions;
    private final Table detectors;
    private final Map<String, Integer> detectorRows;
    private final @Nullable Table listing;
    private final List<String> occasions;
    private final List<Visit> visits;
    private final int[] rows;
    private final int[] starts;
    private final CovariateSource covariates;

    /** For each row of the detectors, and for each visit, the place of the detector's name in the natural order. */
    private final int[] detectorRanks;

    private final int[] visitRanks;
    private final Map<String, Integer> occasionIndex = new HashMap<>();

    /**
     * The visits are sorted, and {@code rows} gives each one's row in the listing.
     *
     * @param own the covariates, unless they are the columns of the two tables
     */
    Design(
            String survey,
            Sessions sessions,
            Table detectors,
            Map<String, Integer> detectorRows,
            @Nullable Table listing,
            List<String> occasions,
            List<Visit> visits,
            int[] rows,
            @Nullable CovariateSource own) {
        this.survey = survey;
        this.sessions = sessions;
        this.detectors = detectors;
        this.detectorRows = detectorRows;
        this.listing = listing;
        this.occasions = occasions;
        this.visits = List.copyOf(visits);
        this.rows = rows;
        starts = new int[sessions.count() + 1];
        visits.forEach(visit -> starts[visit.session() + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        List<String> sorted =
                detectorRows.keySet().stream().sorted(Names.NATURAL).toList();
        detectorRanks = new int[detectors.rows()];
        IntStream.range(0, sorted.size())
                .forEach(rank -> detectorRanks[Objects.requireNonNull(detectorRows.get(sorted.get(rank)))] = rank);
        visitRanks = visits.stream()
                .mapToInt(visit -> detectorRanks[Objects.requireNonNull(detectorRows.get(visit.detector()))])
                .toArray();
        IntStream.range(0, occasions.size()).forEach(k -> occasionIndex.putIfAbsent(occasions.get(k), k));
        covariates = own != null ? own : new VisitCovariates(List.of(this));
    }

    /** Returns the design of any plugin's visits. */
    static Design of(Visits visits, Context survey) {
        if (visits instanceof Design design) {
            return design;
        }
        Comparator<Visit> order = Comparator.comparingInt(Visit::session)
                .thenComparingInt(Visit::occasion)
                .thenComparing(Visit::detector, Names.NATURAL);
        List<Visit> all = visits.all();
        Location where = survey.settings().location("detectors");
        Table.Builder detectors = Table.builder(where, List.of("detector", "x", "y"));
        Map<String, Integer> detectorRows = new HashMap<>();
        for (int k = 0; k < all.size(); k++) {
            Visit visit = all.get(k);
            if (visit.index() != k || (k > 0 && order.compare(all.get(k - 1), visit) >= 0)) {
                throw new IllegalArgumentException(visit + " is out of the order that Visits.all() promises");
            }
            if (detectorRows.putIfAbsent(visit.detector(), detectorRows.size()) == null) {
                detectors.rowAt(
                        where.line(),
                        List.of(visit.detector(), Double.toString(visit.x()), Double.toString(visit.y())));
            }
        }
        int[] rows = new int[all.size()];
        Arrays.fill(rows, -1);
        return new Design(
                survey.settings().name(),
                survey.sessions(),
                detectors.build(),
                detectorRows,
                null,
                visits.occasions(),
                all,
                rows,
                visits);
    }

    /**
     * Returns the covariates that a formula over some designs can read. Another plugin's own serve its survey alone.
     */
    static CovariateSource covariates(List<Design> designs) {
        return designs.size() == 1 ? designs.get(0) : new VisitCovariates(designs);
    }

    String survey() {
        return survey;
    }

    Table detectors() {
        return detectors;
    }

    @Nullable
    Table listing() {
        return listing;
    }

    /** Returns the largest total effort of a session. */
    double mostEffort() {
        return effort(busiestSession());
    }

    int busiestSession() {
        return IntStream.range(0, sessions.count())
                .boxed()
                .max(Comparator.comparingDouble(this::effort))
                .orElseThrow();
    }

    private double effort(int t) {
        return in(t).stream().mapToDouble(Visit::effort).sum();
    }

    String summary() {
        long sampled = IntStream.range(0, sessions.count())
                .filter(t -> !in(t).isEmpty())
                .count();
        return detectors.rows() + " detectors, sampled in " + sampled + (sampled == 1 ? " session" : " sessions")
                + " on up to " + occasions.size() + (occasions.size() == 1 ? " occasion" : " occasions");
    }

    @Nullable
    Visit find(int t, int occasion, String detector) {
        Integer row = detectorRows.get(detector);
        if (row == null) {
            return null;
        }
        int low = starts[t];
        int high = starts[t + 1] - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Visit visit = visits.get(middle);
            int order = visit.occasion() != occasion
                    ? Integer.compare(visit.occasion(), occasion)
                    : Integer.compare(visitRanks[middle], detectorRanks[row]);
            if (order == 0) {
                return visit;
            }
            low = order < 0 ? middle + 1 : low;
            high = order > 0 ? middle - 1 : high;
        }
        return null;
    }

    @Override
    public IntFunction<Visit> of(Table records) {
        Column detector = records.column("detector");
        Optional<Column> occasion = records.find("occasion");
        if (occasion.isEmpty() && occasions.size() > 1 && records.rows() > 0) {
            throw InputException.at(
                    Location.of(records.source()),
                    "There is no 'occasion' column, but the survey has " + occasions.size() + " occasions.",
                    "Add the column; or, for totals over all occasions, give the total as each detector's effort.");
        }
        int[] session = sessions.of(records);
        return row -> visit(
                session[row],
                occasion.isPresent() ? occasion.get().text(row) : occasions.get(0),
                detector.text(row),
                records.location(row));
    }

    private Visit visit(int t, String occasion, String detector, Location where) {
        if (!detectorRows.containsKey(detector)) {
            throw DesignReader.unknownDetector(detector, detectors, detectorRows.keySet(), where);
        }
        int k = occasionIndex.getOrDefault(occasion, -1);
        if (k < 0) {
            throw InputException.at(
                    where,
                    "Occasion '" + occasion + "' is not one of the survey's: " + occasions.get(0)
                            + (occasions.size() > 1 ? " to " + occasions.get(occasions.size() - 1) : " alone") + ".",
                    "Set 'occasions' under [survey." + survey + "], or list the occasion in its effort table.");
        }
        Visit visit = find(t, k, detector);
        if (visit == null) {
            throw InputException.at(
                    where,
                    "Detector '" + detector + "' has no effort in session " + sessions.label(t) + ", occasion "
                            + occasion + ", so it cannot have recorded anything.",
                    "Correct this row, or give that visit its effort in "
                            + (listing == null ? "an effort table" : listing.source())
                            + ". With skip-inactive = true, the survey leaves such rows out.");
        }
        return visit;
    }

    @Override
    public List<Visit> all() {
        return visits;
    }

    @Override
    public List<Visit> in(int t) {
        return visits.subList(starts[t], starts[t + 1]);
    }

    @Override
    public List<String> occasions() {
        return occasions;
    }

    @Override
    public int row(Visit visit) {
        return rows[visit.index()];
    }

    @Override
    public int detectorRow(Visit visit) {
        return Objects.requireNonNull(detectorRows.get(visit.detector()));
    }

    @Override
    public List<String> names() {
        return covariates.names();
    }

    @Override
    public Optional<Covariate> find(String name) {
        return covariates.find(name);
    }
}
