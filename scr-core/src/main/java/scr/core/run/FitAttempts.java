package scr.core.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.result.Estimate;
import scr.api.result.Estimator;
import scr.core.compose.Warning;
import scr.core.engine.Model;
import scr.core.engine.PluginFault;
import scr.core.engine.StateLayout;
import scr.core.plugins.PluginInfo;
import scr.support.io.Decimals;

/** One fit from start or checkpoint to finish, which starts again whenever a review revises an automatic setting. */
final class FitAttempts {
    private static final int MOST_RESTARTS = 12;

    private final LoadedModel loaded;
    private final Manifest manifest;
    private final SamplingSettings settings;
    private final Monitor monitor;
    private final int states;
    private final RunClock clock;
    private final List<EngineChain> chains = new ArrayList<>();
    private Map<String, Double> revisions = Map.of();

    /** Composes the first chain, so that bad input shows before anything is written. */
    FitAttempts(LoadedModel loaded, Manifest manifest, Monitor monitor, int states) {
        this.loaded = loaded;
        this.manifest = manifest;
        this.monitor = monitor;
        this.states = states;
        settings = manifest.settings();
        clock = new RunClock(settings, System::nanoTime);
        compose(1);
    }

    /** A chain's seed depends on the run's seed and its own number alone. */
    private void compose(int count) {
        long[] seeds = new SplittableRandom(settings.get(SamplingSetting.SEED))
                .longs(count)
                .toArray();
        while (chains.size() < count) {
            chains.add(loaded.chain(manifest.automatic(), seeds[chains.size()], settings));
        }
    }

    List<PluginInfo> plugins() {
        return loaded.registry().behind(chains.get(0).composition().extensions());
    }

    /** Returns the warnings that need no draws. */
    List<String> warnings() {
        return chains.get(0).composition().warnings().stream()
                .map(Warning::toString)
                .toList();
    }

    /**
     * Returns what a checkpoint says of its origin, after checking that the model as it is composed now can take it up.
     */
    Provenance takeUp(Checkpoint checkpoint, RunState state, String build) throws IOException {
        compose(settings.chains());
        Model model = chains.get(0).model();
        Provenance provenance =
                Provenance.read(checkpoint, build, () -> StateLayout.ofUnnamed(model, manifest.priorKeys()));
        StateLayout layout = provenance.layoutAt(Integer.MAX_VALUE);
        chains.forEach(chain -> chain.takeUp(state.columns(), layout, manifest.location()));
        return provenance;
    }

    /** Refuses to wait for convergence if the data cannot identify the model. */
    void requireIdentified() {
        if (!settings.has(SamplingSetting.DRAWS) || settings.estimator().isPresent()) {
            chains.get(0).composition().requireIdentified();
        }
    }

    /** Records the model as it is composed now. */
    void describe() {
        manifest.describe(chains.get(0).composition(), chains.get(0).engine().explanations());
    }

    /** Samples, from a checkpoint if there is one. The manifest is then complete, but not yet written. */
    Run run(RunStore store, @Nullable Checkpoint checkpoint, String build) throws IOException {
        try {
            return sample(store, checkpoint, build);
        } catch (PluginFault e) {
            throw PluginBlame.of(e, loaded.registry(), used());
        } catch (ArithmeticException e) {
            throw PluginBlame.of(e, loaded.registry(), used());
        }
    }

    private List<Extension> used() {
        return chains.isEmpty() ? List.of() : chains.get(0).composition().extensions();
    }

    private Run sample(RunStore store, @Nullable Checkpoint checkpoint, String build) throws IOException {
        Checkpoint from = checkpoint;
        while (from == null && chains.get(0).composition().hasAutomaticKeys() && mayRestart()) {
            revisions = PilotRun.revisions(loaded, manifest.automatic(), settings, monitor);
            if (revisions.isEmpty()) {
                break;
            }
            restart(store);
        }
        while (true) {
            compose(settings.chains());
            RunState runState = from == null
                    ? new RunState(settings, chains.get(0).columns(), store.storage(), states)
                    : RunState.restore(from, settings, store.storage());
            Provenance provenance = from == null ? new Provenance(build) : takeUp(from, runState, build);
            provenance.continueIn(
                    StateLayout.of(chains.get(0).model()), runState.schedule().stored());
            Driver.Outcome outcome = new Driver(chains, settings, runState, provenance, store, clock, monitor)
                    .run(from, warmup -> !review(warmup).revisions().isEmpty());
            if (outcome.stop() != StopReason.REVISED) {
                DrawReview review = review(outcome.draws());
                if (revisions.isEmpty()) {
                    return finish(runState, outcome, review);
                }
            }
            restart(store);
            from = null;
        }
    }

    private void restart(RunStore store) throws IOException {
        revisions.forEach((name, value) ->
                monitor.note("Starting again with " + name + " = " + Decimals.text(Decimals.round(value, 4)) + "."));
        manifest.restart(revisions);
        store.restart(manifest);
        chains.clear();
        compose(1);
    }

    private boolean mayRestart() {
        return manifest.restarts() < MOST_RESTARTS && clock.allowsRestart();
    }

    private DrawReview review(Draws draws) {
        DrawReview review = DrawReview.of(chains, draws, mayRestart(), false);
        revisions = review.revisions();
        return review;
    }

    private Run finish(RunState runState, Driver.Outcome outcome, DrawReview review) throws IOException {
        describe();
        monitor.progress(clock.progress(runState.schedule(), true));
        Draws draws = outcome.draws();
        List<Estimate> topLevel = IntStream.range(0, draws.columns().topLevel())
                .mapToObj(draws::estimate)
                .toList();
        Optional<Estimator.Estimation> estimation = chains.get(0).estimation();
        Optional<String> unconverged = estimation.isPresent()
                ? Optional.empty()
                : Convergence.of(settings).warning(topLevel, remedy(outcome.stop()));
        List<String> warnings = new ArrayList<>(warnings());
        warnings.addAll(review.warnings());
        if (runState.schedule().warmupCutShort()) {
            warnings.add(
                    "max-time cut warm-up short, at " + runState.schedule().warmup() + " sweeps. The samplers may be"
                            + " poorly tuned, and the seed will not give the same draws again. Allow more time.");
        }
        unconverged.ifPresent(warnings::add);
        manifest.put("automatic", chains.get(0).composition().automatic());
        estimation.ifPresent(each -> {
            warnings.addAll(each.warnings());
            each.statistics().forEach(manifest::annotate);
            manifest.put(StoredEstimates.KEY, StoredEstimates.toJson(each.estimates()));
        });
        manifest.finish(
                runState,
                outcome.stop(),
                estimation.map(Estimator.Estimation::converged).orElse(unconverged.isEmpty()),
                warnings);
        return new Run(
                loaded,
                chains.get(0),
                manifest,
                runState,
                draws,
                outcome.checkpoint(),
                new RunCache(runState.storage(), runState.storage()));
    }

    private static String remedy(StopReason stop) {
        return switch (stop) {
            case MAX_TIME -> "Time ran out; 'scr resume' on the run's folder continues it.";
            case DRAWS -> "Lengthen the run: 'scr resume' with --min-ess goes on until it converges.";
            default ->
                "So long a run should have converged: the data may not identify these quantities."
                        + " Simplify the model, or give them informative priors.";
        };
    }
}
