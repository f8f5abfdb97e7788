package scr.app.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.model.Survey;
import scr.api.sampling.Sampler;
import scr.app.study.Outcome.Status;
import scr.app.study.Study.Task;
import scr.core.compose.Composer;
import scr.core.compose.Composition;
import scr.core.engine.ForwardSimulator;
import scr.core.engine.Model;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;
import scr.core.run.Fitter;
import scr.core.run.ModelSource;
import scr.core.run.Monitor;
import scr.core.run.Run;
import scr.core.run.SamplingSetting;
import scr.core.run.SamplingSettings;
import scr.core.spec.Document;
import scr.support.stats.PortableRandom;

/** One scenario, checked and ready: it simulates a replicate and runs the fits to it. Thread-safe. */
final class ScenarioRunner {
    /** How many data sets a fit must refuse before the fault is taken to be the study file's. */
    private static final int TRIALS = 3;

    private final Study study;
    private final Variant scenario;
    private final Registry registry;
    private final Document model;
    private final Set<String> inputs = new ConcurrentSkipListSet<>();
    private final DataFiles design;
    private final Composer simulator;
    private final Map<String, String> fingerprints = new HashMap<>();

    /** Composes the scenario and each fit once, so that bad input shows before any work starts. */
    ScenarioRunner(Study study, Variant scenario, Registry registry) {
        this.study = study;
        this.scenario = scenario;
        this.registry = registry;
        model = scenario.applyTo(study.model());
        design = files(study.layouts(), inputs);
        Document simulated = scenario.simulation().applyTo(study.simulation().applyTo(model));
        simulator = Composer.simulating(simulated, registry, design);
        Replicate first = simulate(new Task(scenario, 1));
        Digest digest = new Digest()
                .add(study.seed())
                .add(study.fromPrior())
                .add(study.maxRhat())
                .add(study.quantities());
        String common = hash(
                digest,
                simulated.without("sampling"),
                inputs,
                first.composition().extensions());
        for (Variant fit : study.fits()) {
            fingerprints.put(fit.name(), check(fit, first, common));
        }
    }

    private record Replicate(Composition composition, DataSet data, DataSet.Origin origin) {}

    String fingerprint(Variant fit) {
        return Objects.requireNonNull(fingerprints.get(fit.name()));
    }

    private String check(Variant fit, Replicate first, String common) {
        Set<String> read = new TreeSet<>();
        Replicate replicate = first;
        for (int trial = 1; ; trial++) {
            try {
                DataSet data = prepare(fit, replicate);
                SamplingSettings.of(data.file().table("sampling"));
                Composition composition = Composer.fitting(data.file(), registry, files(data.tables(), read))
                        .compose();
                checkQuantities(replicate.composition().model());
                Digest digest = new Digest()
                        .add(common)
                        .add(scenario.table().toToml())
                        .add(fit.table().toToml());
                return hash(digest, data.file(), read, composition.extensions());
            } catch (InputException e) {
                if (trial == TRIALS) {
                    throw e;
                }
                replicate = simulate(new Task(scenario, trial + 1));
            }
        }
    }

    private void checkQuantities(Model truth) {
        List<String> stems = truth.quantities().stream()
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

    /** Finishes a digest with a model file, the layouts and files that it names, and its plugins. */
    private String hash(Digest digest, Document file, Set<String> files, List<Extension> extensions) {
        String text = file.toToml();
        digest.add(Registry.VERSION).add(text);
        // A plugin under development keeps its version, and must not be judged by the results of its last build.
        Stream.concat(extensions.stream(), registry.all(Sampler.class).stream())
                .flatMap(each -> registry.owner(each).stream())
                .distinct()
                .forEach(plugin -> digest.add(plugin.id())
                        .add(plugin.version())
                        .add(plugin.sha256().orElse("")));
        study.layouts().forEach((name, table) -> {
            if (text.contains(name)) {
                IntStream.range(0, table.rows())
                        .forEach(row -> digest.add(table.column("x").cell(row))
                                .add(table.column("y").cell(row)));
            }
        });
        try {
            for (String name : files) {
                Path path = study.folder().resolve(name);
                if (Files.isRegularFile(path)) {
                    digest.add(name).add(Files.readAllBytes(path));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return digest.hex();
    }

    private DataFiles files(Map<String, Table> tables, Set<String> read) {
        Function<String, Path> paths = name -> {
            Path path = study.folder().resolve(name);
            read.add(name);
            return path;
        };
        return new DataFiles(registry.all(Extension.class), paths, tables);
    }

    private Replicate simulate(Task task) {
        Composition composition = simulator.compose();
        if (!study.fromPrior()) {
            composition.requireTruth();
        }
        ForwardSimulator forward =
                new ForwardSimulator(composition.model(), new PortableRandom(study.seed(task, null)));
        forward.drawFromPrior();
        DataSet data = DataSet.of(model, composition, forward.tables(forward.simulate()), study.layouts());
        DataSet.Origin origin = new DataSet.Origin(
                composition.model(),
                design::table,
                survey -> registry.require(Survey.class, String.valueOf(survey.get("type")), survey.location("type"))
                        .keys());
        return new Replicate(composition, data.prepare(scenario, origin), origin);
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
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
        Replicate replicate = null;
        for (Variant fit : fits) {
            Outcome outcome;
            try {
                replicate = replicate == null ? simulate(task) : replicate;
                outcome = fit(task, fit, replicate, monitor);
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

    private Outcome fit(Task task, Variant fit, Replicate replicate, Monitor monitor) {
        DataSet data = prepare(fit, replicate);
        long seed = study.seed(task, fit);
        ModelSource source = ModelSource.of(data.file(), study.folder(), data.tables());
        SamplingSettings settings =
                SamplingSettings.none().with(SamplingSetting.SEED, seed).with(SamplingSetting.THREADS, 1);
        Run run = new Fitter(registry, monitor).inMemory(source, settings, Scorer.STATES);
        Scorer scorer = new Scorer(study, replicate.composition().model(), run, new PortableRandom(seed));
        Map<String, Double> measures = scorer.measures();
        boolean converged = Double.isNaN(study.maxRhat())
                ? run.converged()
                : measures.getOrDefault(Outcome.MAX_RHAT, Double.POSITIVE_INFINITY) < study.maxRhat();
        return outcome(
                task,
                fit,
                converged ? Status.CONVERGED : Status.UNCONVERGED,
                String.join("\n", run.warnings()),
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
