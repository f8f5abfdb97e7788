package scr.plugin.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import scr.api.analysis.Workspace;
import scr.api.data.Problems;
import scr.plugin.studies.Study.Task;

/** A study and its folder: what is done, what is left, and running what is left on this machine. */
final class StudyRunner {
    private final Study study;
    private final Workspace workspace;
    private final OutcomeStore store;
    private final Map<String, ScenarioRunner> scenarios = new HashMap<>();

    StudyRunner(Study study, Workspace workspace, OutcomeStore store) {
        this.study = study;
        this.workspace = workspace;
        this.store = store;
    }

    Study study() {
        return study;
    }

    OutcomeStore store() {
        return store;
    }

    private synchronized ScenarioRunner runnerOf(Variant scenario) {
        return scenarios.computeIfAbsent(scenario.name(), name -> new ScenarioRunner(study, scenario, workspace));
    }

    /** Checks every scenario and fit, and returns the outcomes that the folder holds for them. */
    List<Outcome> outcomes() {
        Problems problems = new Problems();
        study.scenarios().forEach(scenario -> problems.check(() -> runnerOf(scenario)));
        problems.throwIfAny();
        List<Outcome> outcomes = new ArrayList<>();
        for (Task task : study.tasks()) {
            for (Variant fit : study.fits()) {
                ScenarioRunner scenario = runnerOf(task.scenario());
                store.get(task, fit, scenario.fingerprint(fit), outcome -> scenario.couldHaveGiven(task, fit, outcome))
                        .ifPresent(outcomes::add);
            }
        }
        return outcomes;
    }

    List<Task> pending() {
        return study.tasks().stream().filter(task -> !missing(task).isEmpty()).toList();
    }

    private List<Variant> missing(Task task) {
        return study.fits().stream().filter(fit -> !store.has(task, fit)).toList();
    }

    /**
     * Runs the fits that some tasks lack, and stores each outcome as it comes.
     *
     * @param listener hears each outcome, on the thread that made it
     * @throws CancellationException once {@code cancelled} holds
     */
    void run(List<Task> tasks, int threads, BooleanSupplier cancelled, Consumer<Outcome> listener)
            throws InterruptedException {
        AtomicBoolean broken = new AtomicBoolean();
        BooleanSupplier stop = () -> broken.get() || cancelled.getAsBoolean();
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (Task task : tasks) {
            jobs.add(() -> {
                try {
                    return !stop.getAsBoolean() && run(task, stop, listener);
                } catch (CancellationException e) {
                    return false;
                } catch (RuntimeException | Error e) {
                    broken.set(true);
                    throw e;
                }
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            boolean whole = true;
            for (Future<Boolean> job : pool.invokeAll(jobs)) {
                whole &= job.get();
            }
            if (!whole) {
                throw new CancellationException("Stopped. The same command goes on from here.");
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean run(Task task, BooleanSupplier stop, Consumer<Outcome> listener) {
        List<Variant> fits = missing(task);
        runnerOf(task.scenario()).run(task, fits, stop, outcome -> {
            store.put(
                    task,
                    fits.stream()
                            .filter(fit -> fit.name().equals(outcome.fit()))
                            .findFirst()
                            .orElseThrow(),
                    outcome);
            listener.accept(outcome);
        });
        return true;
    }
}
