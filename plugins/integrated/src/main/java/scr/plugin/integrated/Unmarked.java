package scr.plugin.integrated;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import scr.api.model.Axis;
import scr.api.model.Change;
import scr.api.model.Context;
import scr.api.model.Coupling;
import scr.api.model.Detection;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Observation;
import scr.api.model.Point;
import scr.api.model.Separable;
import scr.api.model.Sighting;
import scr.api.model.Visit;

/**
 * Records that name no individual, with the animals' own encounters summed out. Each session keeps running sums for
 * each site, so that a change to one animal costs only the sites within its reach.
 */
final class Unmarked implements Observation, JointFactor, Coupling, Separable {
    private static final Set<Axis> OF_VISITS = Set.of(Axis.SESSION, Axis.OCCASION, Axis.DETECTOR);

    private final Context context;
    private final Records records;
    private final Encounters encounters;
    private final Point point = new Point();

    /** The sessions with visits. The other arrays follow this one. */
    private final int[] sessions;

    private final UnmarkedLikelihood[] likelihoods;
    private final boolean[] pending;
    private final List<List<Visit>> oneVisitPerSite = new ArrayList<>();
    private RecordDistribution law = RecordDistribution.PRESENCE;

    /** Creates the survey. Its distribution is asked for at the start, when the detection table is known. */
    Unmarked(Context context, Records records, Encounters encounters, Supplier<RecordDistribution> law) {
        this.context = context;
        this.records = records;
        this.encounters = encounters;
        sessions = records.visits().all().stream()
                .mapToInt(Visit::session)
                .distinct()
                .toArray();
        likelihoods = new UnmarkedLikelihood[sessions.length];
        pending = new boolean[sessions.length];
        Kernels kernels = context.service(Kernels.class);
        context.onStart(() -> start(law.get(), kernels));
    }

    private void start(RecordDistribution known, Kernels kernels) {
        law = known;
        for (int k = 0; k < sessions.length; k++) {
            likelihoods[k] = law.likelihood(new SiteRecords(records, encounters, sessions[k]), kernels);
            Set<Integer> sites = new HashSet<>();
            oneVisitPerSite.add(records.visits().in(sessions[k]).stream()
                    .filter(visit -> sites.add(encounters.site(visit)))
                    .toList());
        }
    }

    @Override
    public List<Input> inputs() {
        return List.of(encounters);
    }

    @Override
    public double logDensity() {
        double sum = 0;
        for (UnmarkedLikelihood likelihood : likelihoods) {
            sum += likelihood.logDensity();
        }
        return sum;
    }

    @Override
    public void rebuild() {
        for (UnmarkedLikelihood likelihood : likelihoods) {
            likelihood.clear();
        }
        Lives lives = context.lives();
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            for (int k = 0; k < sessions.length && sessions[k] <= life.last(); k++) {
                if (sessions[k] >= life.entry()) {
                    likelihoods[k].add(slot, encounters.exposure(life, sessions[k]));
                }
            }
        }
        for (UnmarkedLikelihood likelihood : likelihoods) {
            likelihood.settle();
        }
    }

    @Override
    public double propose(Change change) {
        Life was = change.was();
        Life now = change.now();
        // One life at a time, since the hazards of a centre that stays put are reused from session to session.
        for (int k = 0; k < sessions.length; k++) {
            int t = sessions[k];
            pending[k] =
                    t >= change.from() && t <= change.to() && (was.isAlive(t) || now.isAlive(t)) && change.differs(t);
            if (pending[k] && now.isAlive(t)) {
                likelihoods[k].add(now.slot(), encounters.exposure(now, t));
            }
        }
        double sum = 0;
        for (int k = 0; k < sessions.length; k++) {
            if (pending[k]) {
                if (was.isAlive(sessions[k])) {
                    likelihoods[k].remove(was.slot(), encounters.exposure(was, sessions[k]));
                }
                sum += likelihoods[k].change();
            }
        }
        return sum;
    }

    @Override
    public void commit(Change change) {
        for (int k = 0; k < sessions.length; k++) {
            if (pending[k]) {
                likelihoods[k].commit();
            }
        }
    }

    @Override
    public void discard(Change change) {
        for (int k = 0; k < sessions.length; k++) {
            if (pending[k]) {
                likelihoods[k].discard();
            }
        }
    }

    @Override
    public boolean addByLevel(Effect effect, double[] byLevel) {
        if (!OF_VISITS.containsAll(effect.axes())) {
            return false;
        }
        for (int k = 0; k < sessions.length; k++) {
            List<Visit> visits = oneVisitPerSite.get(k);
            for (int v = 0; v < visits.size(); v++) {
                Visit visit = visits.get(v);
                byLevel[effect.classOf(point.at(null, visit))] += likelihoods[k].logDensity(encounters.site(visit));
            }
        }
        return true;
    }

    @Override
    public List<Sighting> unmarked() {
        return records.sightings();
    }

    @Override
    public List<Visit> visits() {
        return records.visits().all().stream()
                .filter(visit -> records.value(visit) != Records.MISSING)
                .toList();
    }

    @Override
    public List<Sighting> drawUnmarked(RandomGenerator random) {
        int[] drawn = new int[records.visits().all().size()];
        Lives lives = context.lives();
        for (int t : sessions) {
            Map<Integer, List<Visit>> bySite =
                    records.visits().in(t).stream().collect(Collectors.groupingBy(encounters::site));
            for (int slot = 0; slot < lives.size(); slot++) {
                if (lives.get(slot).isAlive(t)) {
                    draw(encounters.exposure(lives.get(slot), t), bySite, drawn, random);
                }
            }
        }
        return visits().stream()
                .filter(visit -> drawn[visit.index()] > 0)
                .map(visit -> Sighting.at(visit, drawn[visit.index()], false, null))
                .toList();
    }

    private void draw(
            Detection.Exposure exposure, Map<Integer, List<Visit>> bySite, int[] drawn, RandomGenerator random) {
        int at = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            for (int k = 0; k < exposure.length(run); k++) {
                double hazard = exposure.hazards()[at++];
                for (Visit visit : bySite.getOrDefault(exposure.site(run) + k, List.of())) {
                    drawn[visit.index()] = law.include(drawn[visit.index()], visit.effort() * hazard, random);
                }
            }
        }
    }
}
