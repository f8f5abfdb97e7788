package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Axis;
import scr.api.model.Population;
import scr.api.model.Surface;
import scr.api.result.FittedModel;
import scr.support.stats.CellSummaries;
import scr.support.stats.PortableRandom;
import scr.support.text.Numbers;

/**
 * Draws futures from a run's stored states. Each future step is one of the model's own steps, taken by animals that
 * are not tied to its M slots, so that every kind of survival, recruitment and movement can be projected.
 */
final class Forecaster {
    private static final String DENSITY = "density";
    private static final int DIGITS = 6;

    private final FittedModel run;
    private final Scenario scenario;
    private final Horizon horizon;
    private final FutureCovariates covariates;
    private final List<Trajectory> futures = new ArrayList<>();
    private final double[][] abundance;
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> read = new HashSet<>();
    private Map<String, AssumedCovariate> assumed;
    private Projector projector;
    private double densityScale = Double.NaN;

    private Forecaster(FittedModel run, Scenario scenario) {
        this.run = run;
        this.scenario = scenario;
        horizon = Horizon.after(run.sessions(), scenario.sessions(), scenario.interval());
        covariates = new FutureCovariates(scenario.covariates(), run, horizon);
        abundance = new double[horizon.steps() + 1][scenario.draws()];
        assumed = covariates.during(0);
        projector = projector(0);
        if (!run.result().converged()) {
            warnings.add("The run has not converged, so this forecast may be wrong. Lengthen it with 'scr resume'.");
        }
        covariates.sources().forEach((name, file) -> {
            if (!read.contains(name)) {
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
    static Forecast project(FittedModel run, String name, Scenario scenario) {
        Population population = run.population();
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

    /** Composes the model with the covariates now assumed, and room for so many animals. */
    private Projector projector(int spareSlots) {
        return new Projector(run.copy(spareSlots, horizon.interval(), fitted -> {
            AssumedCovariate values = assumed.get(fitted.name());
            if (values == null || values.isByCell() != fitted.axes().contains(Axis.CELL)) {
                return fitted;
            }
            read.add(fitted.name());
            return values.replace(fitted, run.sessions().count() - 1);
        }));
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

        int last = run.sessions().count() - 1;
        int states = Math.min(run.states(), scenario.draws());
        int[] visited = {0};
        run.visitStates(states, () -> {
            long due = ++visited[0] * (long) scenario.draws() / states;
            while (futures.size() < due) {
                abundance[0][futures.size()] = run.lives().alive(last);
                futures.add(new Trajectory(run));
            }
            if (Double.isNaN(densityScale)) {
                densityScale = densityOfOne(last);
            }
        });
    }

    private Optional<Surface> densityMap() {
        return run.surfaces().stream()
                .filter(map -> map.name().equals(DENSITY)
                        && map.session() == run.sessions().count() - 1)
                .findFirst();
    }

    private String densityMeaning() {
        return densityMap().map(Surface::meaning).orElse("activity centres per square unit of the coordinates");
    }

    /**
     * Returns what one centre adds to a cell in the run's own map of density; NaN if this state has none to tell by.
     */
    private double densityOfOne(int t) {
        Optional<Surface> surface = densityMap();
        if (surface.isEmpty()) {
            return 1 / run.habitat().cellArea();
        }
        double[] map = new double[run.habitat().cells()];
        surface.get().values().accept(map);
        long inside = IntStream.range(0, run.lives().size())
                .mapToObj(run.lives()::get)
                .filter(life -> life.isAlive(t) && life.isInside(t))
                .count();
        return Arrays.stream(map).sum() / inside;
    }

    /** Composes the model again if this step has other covariates, or more animals than it can hold. */
    private void prepare(int step) {
        int most = futures.stream().mapToInt(Trajectory::size).max().orElse(0);
        if (most > projector.capacity() || !assumed.equals(covariates.during(step))) {
            assumed = covariates.during(step);
            projector = projector(most + most / 2);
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
