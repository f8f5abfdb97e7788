package scr.plugin.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import scr.api.Extension;
import scr.api.analysis.SimulatedData;
import scr.api.analysis.Simulator;
import scr.api.analysis.Workspace;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Names;
import scr.api.model.Survey;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.plugin.studies.Outcome.Status;
import scr.plugin.studies.Study.Task;
import scr.support.stats.PortableRandom;

/** One scenario, checked and ready: it simulates a replicate and runs the fits to it. Thread-safe. */
final class ScenarioRunner {
    /** How many data sets a fit must refuse before the fault is taken to be the study file's. */
    private static final int TRIALS = 3;

    private final Study study;
    private final Variant scenario;
    private final Workspace workspace;
    private final Document model;
    private final Document truth;
    private final DataFiles design;
    private final Simulator simulator;
    private final Map<String, String> fingerprints = new HashMap<>();

    /** Composes the scenario and each fit once, so that bad input shows before any work starts. */
    ScenarioRunner(Study study, Variant scenario, Workspace workspace) {
        this.study = study;
        this.scenario = scenario;
        this.workspace = workspace;
        model = scenario.applyTo(study.model());

        Document simulated = scenario.simulation().applyTo(study.simulation().applyTo(model));
        truth = simulated.table("truth").flatten();
        ModelSource source = ModelSource.of(simulated, study.folder(), study.layouts());
        design = source.dataFiles(workspace.extensions(Extension.class));
        simulator = workspace.simulator(source);
        Replicate first = simulate(new Task(scenario, 1));
        Digest digest = new Digest()
                .add(study.seed())
                .add(study.fromPrior())
                .add(study.maxRhat())
                .add(study.quantities());
        String common = hash(digest, simulated.without("sampling"), source, first.truth());
        for (Variant fit : study.fits()) {
            fingerprints.put(fit.name(), check(fit, first, common));
        }
    }

    private record Replicate(DataSet data, DataSet.Origin origin) {
        ModelState truth() {
            return origin.truth();
        }
    }

    String fingerprint(Variant fit) {
        return Objects.requireNonNull(fingerprints.get(fit.name()));
    }

    /** Returns whether an outcome has this study's seed, and the true values that it states. */
    boolean couldHaveGiven(Task task, Variant fit, Outcome outcome) {
        return outcome.seed() == study.seed(task, fit)
                && outcome.scores().stream()
                        .allMatch(score -> !(truth.get(score.quantity()) instanceof Number stated)
                                || Double.isNaN(score.truth())
                                || Math.abs(score.truth() - stated.doubleValue())
                                        <= 1e-9 * Math.abs(stated.doubleValue()));
    }

    private String check(Variant fit, Replicate first, String common) {

        Replicate replicate = first;
        for (int trial = 1; ; trial++) {
            try {
                DataSet data = prepare(fit, replicate);
                ModelSource source = ModelSource.of(data.file(), study.folder(), data.tables());
                ModelState composed = workspace.compose(source);
                checkQuantities(replicate.truth());
                Digest digest = new Digest()
                        .add(common)
                        .add(scenario.table().toToml())
                        .add(fit.table().toToml());
                return hash(digest, data.file(), source, composed);
            } catch (InputException e) {
                if (trial == TRIALS) {
                    throw e;
                }
                replicate = simulate(new Task(scenario, trial + 1));
            }
        }
    }

    private void checkQuantities(ModelState simulated) {
        List<String> stems = simulated.quantities().stream()
                .map(each -> Scorer.stem(each.name()))
                .distinct()
                .toList();
        for (String name : study.quantities()) {
            if (!stems.contains(name)) {
                throw InputException.at(
                        Location.of(study.title()),
                        "The model has no quantity '" + name + "'.",
                        Names.suggest(name, stems));
            }
        }
    }

    /** Finishes a digest with a model file, the layouts and files that it names, and its outside plugins. */
    private String hash(Digest digest, Document file, ModelSource source, ModelState composed) {
        String text = file.toToml();
        digest.add(text);
        // A plugin under development keeps its version, and must not be judged by the results of its last build.
        workspace.outsidePlugins(composed).forEach(digest::add);
        study.layouts().forEach((name, table) -> {
            if (text.contains(name)) {
                IntStream.range(0, table.rows())
                        .forEach(row -> digest.add(table.column("x").cell(row))
                                .add(table.column("y").cell(row)));
            }
        });
        try {
            for (Map.Entry<String, Path> input : source.files().entrySet()) {
                digest.add(input.getKey()).add(Files.readAllBytes(input.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return digest.hex();
    }

    private Replicate simulate(Task task) {
        RandomGenerator random = new PortableRandom(study.seed(task, null));
        SimulatedData simulated = study.fromPrior() ? simulator.drawFromPrior(random) : simulator.draw(random);
        DataSet data = DataSet.of(model, simulated, study.layouts());
        DataSet.Origin origin = new DataSet.Origin(
                simulated.truth(),
                design::table,
                survey -> workspace
                        .extension(Survey.class, String.valueOf(survey.get("type")), survey.location("type"))
                        .keys());
        return new Replicate(data.prepare(scenario, origin), origin);
    }

    private static DataSet prepare(Variant fit, Replicate replicate) {
        DataSet data = replicate.data();
        return new DataSet(fit.applyTo(data.file()).without("truth"), data.tables()).prepare(fit, replicate.origin());
    }

    /**
     * Simulates one replicate and runs some fits to it. A fit that fails is an outcome like any other.
     *
     * @throws CancellationException once {@code cancelled} holds
     */
    void run(Task task, List<Variant> fits, BooleanSupplier cancelled, Consumer<Outcome> sink) {
        Replicate replicate = null;
        for (Variant fit : fits) {
            Outcome outcome;
            try {
                replicate = replicate == null ? simulate(task) : replicate;
                outcome = fit(task, fit, replicate, cancelled);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                boolean refused = e instanceof InputException;
                String message = refused ? String.valueOf(e.getMessage()) : e.toString();
                outcome = outcome(task, fit, refused ? Status.REFUSED : Status.FAILED, message, Map.of(), List.of());
            }
            sink.accept(outcome);
        }
    }

    private Outcome fit(Task task, Variant fit, Replicate replicate, BooleanSupplier cancelled) {
        DataSet data = prepare(fit, replicate);
        long seed = study.seed(task, fit);
        ModelSource source = ModelSource.of(data.file(), study.folder(), data.tables());
        FittedModel run = workspace.fit(source, seed, Scorer.STATES, cancelled);
        Scorer scorer = new Scorer(study, replicate.truth(), run, new PortableRandom(seed));
        Map<String, Double> measures = scorer.measures(workspace);
        boolean converged = Double.isNaN(study.maxRhat())
                ? run.result().converged()
                : measures.getOrDefault(Outcome.MAX_RHAT, Double.POSITIVE_INFINITY) < study.maxRhat();
        return outcome(
                task,
                fit,
                converged ? Status.CONVERGED : Status.UNCONVERGED,
                String.join("\n", run.result().warnings()),
                measures,
                scorer.scores());
    }

    private Outcome outcome(
            Task task,
            Variant fit,
            Status status,
            String message,
            Map<String, Double> measures,
            List<Outcome.Score> scores) {
        return new Outcome(
                Outcome.FORMAT,
                fingerprint(fit),
                scenario.name(),
                fit.name(),
                task.replicate(),
                study.seed(task, fit),
                status,
                message,
                measures,
                scores);
    }
}
