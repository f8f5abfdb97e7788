package scr.plugin.detection;

import java.util.Arrays;
import java.util.Comparator;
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
import scr.api.model.Covariate;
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
    private final VisitCovariates covariates;

    /** The visits are sorted, and {@code rows} gives each one's row in the listing. */
    Design(
            String survey,
            Sessions sessions,
            Table detectors,
            Map<String, Integer> detectorRows,
            @Nullable Table listing,
            List<String> occasions,
            List<Visit> visits,
            int[] rows) {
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
        covariates = new VisitCovariates(List.of(this));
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
        int low = starts[t];
        int high = starts[t + 1] - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Visit visit = visits.get(middle);
            int order = visit.occasion() != occasion
                    ? Integer.compare(visit.occasion(), occasion)
                    : Names.NATURAL.compare(visit.detector(), detector);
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
        int k = occasions.indexOf(occasion);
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
                            + (listing == null ? "an effort table" : listing.source()) + ".");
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
