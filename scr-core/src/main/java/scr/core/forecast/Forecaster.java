package scr.core.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Population;
import scr.api.model.Surface;
import scr.core.compose.Composition;
import scr.core.compose.ModelOverrides;
import scr.core.engine.Model;
import scr.core.engine.Projector;
import scr.core.engine.Variable;
import scr.core.formula.AssumedCovariate;
import scr.core.run.Run;
import scr.support.stats.CellSummaries;
import scr.support.stats.PortableRandom;
import scr.support.text.Numbers;

/**
 * Draws futures from a run's stored states. Each future step is one of the model's own steps, taken by animals that
 * are not tied to its M slots, so that every kind of survival, recruitment and movement can be projected.
 */
public final class Forecaster {
    private static final String DENSITY = "density";
    private static final int DIGITS = 6;

    private final Run run;
    private final Scenario scenario;
    private final Horizon horizon;
    private final FutureCovariates covariates;
    private final List<Trajectory> futures = new ArrayList<>();
    private final double[][] abundance;
    private final List<String> warnings = new ArrayList<>();
    private Map<String, AssumedCovariate> assumed;
    private Projector projector;
    private double densityScale = Double.NaN;

    private Forecaster(Run run, Scenario scenario) {
        this.run = run;
        this.scenario = scenario;
        horizon = Horizon.after(run.sessions(), scenario.sessions(), scenario.interval());
        covariates = new FutureCovariates(scenario.covariates(), run.loaded().composer(), run.habitat(), horizon);
        abundance = new double[horizon.steps() + 1][scenario.draws()];
        assumed = covariates.during(0);
        Composition first = compose(run, new ModelOverrides(0, horizon.interval(), assumed));
        projector = new Projector(first.model());
        if (!run.converged()) {
            warnings.add("The run has not converged, so this forecast may be wrong. Lengthen it with 'scr resume'.");
        }
        covariates.sources().forEach((name, file) -> {
            if (!first.readsAssumed(name)) {
                warnings.add(file + ": no formula reads '" + name + "', so its values change nothing.");
            }
        });
    }

    /**
     * Projects a run.
     *
     * @param name what to call the run in messages
     * @throws InputException if its population is not open, or the scenario does not suit it
     */
    public static Forecast project(Run run, String name, Scenario scenario) {
        Population population = run.model().population();
        if (population.recruitment().isEmpty() || population.survival().isEmpty()) {
            throw InputException.at(
                    Location.of(name),
                    "This run's population has no " + (population.survival().isEmpty() ? "survival or " : "")
                            + "recruitment, so it has no future to project.",
                    "Fit an open population: one with both survival and recruitment.");
        }
        if (run.states() == 0) {
            throw InputException.at(
                    Location.of(name), "This run has kept no posterior states.", "Lengthen it with 'scr resume'.");
        }
        return new Forecaster(run, scenario).draw();
    }

    private static Composition compose(Run run, ModelOverrides overrides) {
        Composition composition = run.loaded().composer().compose(run.automatic(), overrides);
        if (!names(composition.model()).equals(names(run.model()))) {
            throw new IllegalStateException("the forecast's model has other parameters than the one fitted");
        }
        return composition;
    }

    private static List<String> names(Model model) {
        return model.variables().stream().map(Variable::name).toList();
    }

    private Forecast draw() {
        Interventions changes = new Interventions(scenario, projector);
        List<String> assumptions = assumptions(changes);
        start();
        RandomGenerator random = new PortableRandom(scenario.seed());
        List<Forecast.Grid> grids = new ArrayList<>();
        Habitat habitat = run.habitat();
        double[] map = new double[habitat.cells()];
        for (int step = 0; step < horizon.steps(); step++) {
            prepare(step);
            CellSummaries density = new CellSummaries(map.length, futures.size());
            for (int k = 0; k < futures.size(); k++) {
                Trajectory future = futures.get(k);
                if (!future.advance(projector, changes, horizon.interval(), random) || !(future.abundance() < 1e30)) {
                    throw explosion(step);
                }
                abundance[step + 1][k] = future.abundance();
                future.map(habitat, Double.isNaN(densityScale) ? 0 : densityScale, map);
                density.add(map);
            }
            grids.add(new Forecast.Grid(density, map.length));
        }
        return new Forecast(run, scenario, horizon, abundance, grids, densityMeaning(), assumptions, warnings);
    }

    private InputException explosion(int step) {
        return InputException.at(
                Location.of("--sessions"),
                "In some draws the population grows without bound, past what can be followed by session "
                        + horizon.labels().get(step + 1) + ".",
                (step > 0 ? "Ask for at most " + step + " sessions, or fit" : "Fit")
                        + " a model, with priors if need be, whose rates fall with density in every draw.");
    }

    /** Spreads the futures evenly over the stored states. */
    private void start() {
        Model model = run.model();
        int last = run.sessions().count() - 1;
        int states = Math.min(run.states(), scenario.draws());
        int[] visited = {0};
        run.visitStates(states, () -> {
            long due = ++visited[0] * (long) scenario.draws() / states;
            while (futures.size() < due) {
                abundance[0][futures.size()] = model.lives().alive(last);
                futures.add(new Trajectory(model));
            }
            if (Double.isNaN(densityScale)) {
                densityScale = densityOfOne(model, last);
            }
        });
    }

    private Optional<Surface> densityMap() {
        return run.model().surfaces().stream()
                .filter(map -> map.name().equals(DENSITY)
                        && map.session() == run.sessions().count() - 1)
                .findFirst();
    }

    private String densityMeaning() {
        return densityMap().map(Surface::meaning).orElse("activity centres per square unit of the coordinates");
    }

    /** Returns what one centre adds to a cell in the run's own map of density; NaN if this state has none to tell by. */
    private double densityOfOne(Model model, int t) {
        Optional<Surface> surface = densityMap();
        if (surface.isEmpty()) {
            return 1 / model.habitat().cellArea();
        }
        double[] map = new double[model.habitat().cells()];
        surface.get().values().accept(map);
        long inside = IntStream.range(0, model.lives().size())
                .mapToObj(model.lives()::get)
                .filter(life -> life.isAlive(t) && life.isInside(t))
                .count();
        return Arrays.stream(map).sum() / inside;
    }

    /** Composes the model again if this step has other covariates, or more animals than it can hold. */
    private void prepare(int step) {
        int most = futures.stream().mapToInt(Trajectory::size).max().orElse(0);
        if (most > projector.capacity() || !assumed.equals(covariates.during(step))) {
            assumed = covariates.during(step);
            ModelOverrides overrides = new ModelOverrides(most + most / 2, horizon.interval(), assumed);
            projector = new Projector(compose(run, overrides).model());
        }
    }

    private List<String> assumptions(Interventions changes) {
        List<String> lines = new ArrayList<>();
        lines.add("Future sessions are " + Numbers.format(horizon.interval(), DIGITS) + " apart. Each step takes"
                + " whatever varies by session from a past step chosen at random, or from its random effect.");
        if (projector.followsThePast()) {
            lines.add("Recruits per living animal are those of that past step, in the same posterior draw.");
        }
        covariates.sources().forEach((name, file) -> lines.add(name + " is as in " + file + "."));
        lines.addAll(changes.inWords());
        return lines;
    }
}
