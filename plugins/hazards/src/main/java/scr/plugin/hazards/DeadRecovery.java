package scr.plugin.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.data.Names;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Detections;
import scr.api.model.Guide;
import scr.api.model.Input;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.NodeGrid;
import scr.api.model.NormalSteps;
import scr.api.model.Observation;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Role;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.api.model.Sighting;
import scr.api.model.Survey;

/** Deaths of one cause are found, at a normal distance from the centre that the animal would have had. */
final class DeadRecovery implements Observation, LifeFactor.Gridded {
    private final String name;
    private final int cause;
    private final @Nullable Predictor recovery;
    private final Supplier<Predictor> sigma;
    private final NormalSteps.Step scatter;
    private final double[] place = new double[2];
    private final ScatterPeaks peaks;

    private DeadRecovery(Context context, int cause, @Nullable Predictor recovery) {
        this.cause = cause;
        this.recovery = recovery;
        name = context.settings().name();
        sigma = context.service(Detections.class).spread(context);
        scatter = context.service(NormalSteps.class).unweighted();
        peaks = new ScatterPeaks(scatter, context.habitat(), context.service(Kernels.class));
    }

    @Override
    public Role role() {
        return Role.RECOVERY;
    }

    @Override
    public List<Input> inputs() {
        return recovery == null ? List.of(sigma.get()) : List.of(sigma.get(), recovery);
    }

    @Override
    public double logDensity(Life life, int t) {
        Sighting carcass = carcass(life);
        if (carcass == null) {
            return life.cause() == cause ? Math.log1p(-probability(life, t)) : 0;
        }
        if (life.cause() != cause || t != carcass.session()) {
            return Double.NEGATIVE_INFINITY;
        }
        double found = recovery == null ? 0 : Math.log(probability(life, t));
        if (Double.isNaN(carcass.x())) {
            return found;
        }
        double sd = sigma.get().value(life, t);
        return found + scatter.logDensity(life.x(t), life.y(t), carcass.x(), carcass.y(), sd, t);
    }

    @Override
    public boolean isGridded() {
        return !sigma.get().axes().contains(Axis.CELL);
    }

    @Override
    public void addLogDensity(Life life, int t, NodeGrid grid, double[] logs) {
        Sighting carcass = carcass(life);
        boolean placed =
                carcass != null && !Double.isNaN(carcass.x()) && life.cause() == cause && t == carcass.session();
        if (carcass != null && placed) {
            peaks.addLogDensity(
                    Math.log(probability(life, t)),
                    carcass.x(),
                    carcass.y(),
                    sigma.get().value(life, t),
                    grid,
                    logs);
            return;
        }
        double term = logDensity(life, t);
        for (int k = 0; k < grid.size(); k++) {
            logs[k] += term;
        }
    }

    @Override
    public void draw(Life life, int t, RandomGenerator random) {
        if (life.cause() != cause || random.nextDouble() >= probability(life, t)) {
            return;
        }
        if (!scatter.draw(life.x(t), life.y(t), sigma.get().value(life, t), t, random, place)) {
            Arrays.fill(place, Double.NaN);
        }
        life.animal().add(Sighting.carcass(name, t, cause, place[0], place[1], null));
    }

    @Override
    public void guide(Life life, int t, Guide guide) {
        Sighting carcass = carcass(life);
        if (carcass != null && carcass.session() == t && !Double.isNaN(carcass.x())) {
            double sd = sigma.get().value(life, t);
            guide.pull(carcass.x(), carcass.y(), 1 / (sd * sd));
        }
    }

    /** Returns the probability that a death before session {@code t} is found. */
    private double probability(Life life, int t) {
        return recovery == null ? 1 : recovery.value(life, t - 1);
    }

    private @Nullable Sighting carcass(Life life) {
        Sighting end = life.animal().end();
        return end != null && end.kind() == Sighting.Kind.DEAD && end.cause() == cause ? end : null;
    }

    /** The extension {@code dead-recovery}. */
    static final class Kind implements Survey {
        private static final String CAUSE = "cause";
        private static final Rate RECOVERY =
                Rate.probability("recovery", "probability that a death of this cause is recovered", 0.5);

        @Override
        public String name() {
            return "dead-recovery";
        }

        @Override
        public String summary() {
            return "Recovered deaths of one cause; a carcass lies around the centre with density proportional to"
                    + " exp(-d^2 / 2 sigma^2).";
        }

        @Override
        public List<Key> keys() {
            return List.of(
                    Key.file(Carcasses.KEY, "The carcasses: individual, session (the first one dead), x, y."),
                    Key.text(CAUSE, "The cause of death that is recovered; may be left out if there is only one."),
                    Key.formula("recovery", "The probability that such a death is recovered; all are if left out."),
                    Key.formula(
                            "sigma", "The SD of a carcass's place, unless a half-normal detection function gives it."));
        }

        @Override
        public List<String> citations() {
            return List.of(HazardsPlugin.MILLERET);
        }

        @Override
        public Observation create(Context context) {
            Settings settings = context.settings();
            List<String> causes = context.population()
                    .survival()
                    .orElseThrow(() -> settings.error(
                            "type",
                            "Nobody dies in this population, so there are no carcasses to recover.",
                            "Write type = \"open\" under [population], or remove this survey."))
                    .causes();
            int cause = cause(settings, causes);
            List<Settings> peers = peers(context);
            refuseSecondSurvey(settings, peers, causes, cause);
            Predictor recovery = null;
            if (settings.has("recovery")) {
                boolean alone =
                        peers.stream().filter(peer -> peer.has("recovery")).count() == 1;
                Rate rate = alone ? RECOVERY : RECOVERY.named(settings.name() + ".recovery");
                recovery = context.predictor(settings, "recovery", rate, Scope.STEPS);
            }
            if (!context.isSimulating()) {
                Carcasses.read(context, cause);
            }
            context.simulates(Carcasses.KEY, data -> Carcasses.write(data, settings.name(), context.sessions()));
            context.describe("Survey '" + settings.name() + "' recovers "
                    + (recovery == null ? "every death" : "with probability recovery each death")
                    + (causes.size() > 1 ? " of cause '" + causes.get(cause) + "'." : "."));
            return new DeadRecovery(context, cause, recovery);
        }

        private static int cause(Settings settings, List<String> causes) {
            if (causes.size() == 1 && !settings.has(CAUSE)) {
                return 0;
            }
            String cause = settings.text(CAUSE);
            if (!causes.contains(cause)) {
                throw settings.error(
                        CAUSE,
                        "There is no cause of death '" + cause + "'.",
                        causes.size() == 1
                                ? "Remove 'cause', or name it under [survival.causes] with type = \"hazards\"."
                                : Names.suggest(cause, causes));
            }
            return causes.indexOf(cause);
        }

        /** Returns the tables of all surveys of this type, in the file's order. */
        private List<Settings> peers(Context context) {
            Settings surveys = context.modelFile().table("survey");
            return surveys.keys().stream()
                    .map(surveys::table)
                    .filter(table -> table.has("type") && table.text("type").equals(name()))
                    .toList();
        }

        private static void refuseSecondSurvey(Settings own, List<Settings> peers, List<String> causes, int cause) {
            for (Settings peer : peers) {
                if (peer.name().equals(own.name())) {
                    return;
                }
                if (cause(peer, causes) == cause) {
                    throw own.error(
                            CAUSE,
                            "Survey '" + peer.name() + "' already recovers deaths of this cause.",
                            "Put both sets of carcasses in one table, or give each survey a cause of its own.");
                }
            }
        }
    }
}
