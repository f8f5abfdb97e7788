package scr.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.plugin.studies.Study.Task;

/** Against a pretended scheduler; .ci/checks/slurm uses a real one. */
class DispatcherTest {
    @TempDir
    Path root;

    private final List<String> notes = new ArrayList<>();

    private StudyRunner runner() {
        Variant unchanged = new Variant("plain", Document.empty(Location.of("")));
        Study study = new Study(
                "0",
                "study.toml",
                root,
                unchanged.table(),
                Map.of(),
                unchanged,
                List.of(unchanged),
                List.of(unchanged),
                5,
                1,
                List.of(),
                Double.NaN,
                false);
        return new StudyRunner(study, null, new OutcomeStore(root.resolve("out")));
    }

    /** Allows arrays of two, and at each pause ends every job: with results, unless the task is a doomed one. */
    private static final class Pretended extends Slurm {
        private final StudyRunner runner;
        private final Predicate<Task> doomed;
        private final List<Element> queue = new ArrayList<>();
        private final List<Integer> arrays = new ArrayList<>();
        private String cluster = "";
        private boolean silent;
        private int room = Integer.MAX_VALUE;

        /** Whether the controller takes the job, for each coming call that times out. */
        private final Deque<Boolean> silences = new ArrayDeque<>();

        Pretended(StudyRunner runner, Predicate<Task> doomed) {
            super(() -> false);
            this.runner = runner;
            this.doomed = doomed;
        }

        @Override
        int arrayLimit() {
            return 2;
        }

        @Override
        String submit(Path folder, String script, int elements, List<String> options) throws IOException {
            if (queue.size() + elements > room) {
                throw new IOException("sbatch failed: sbatch: error: QOSMaxSubmitJobPerUserLimit");
            }
            String where = cluster.isEmpty() ? "" : ";" + cluster;
            if (silences.isEmpty() || silences.peek()) {
                arrays.add(elements);
                String path = folder.toRealPath().resolve(script).toString();
                IntStream.range(0, elements)
                        .forEach(index -> queue.add(new Element(arrays.size() + "_" + index + where, "PENDING", path)));
            }
            if (silences.poll() != null) {
                silent = true;
                throw new IOException("sbatch failed: Socket timed out on send/recv operation");
            }
            return arrays.size() + where;
        }

        @Override
        List<Element> queue(String clusters) {
            return clusters.equals(cluster) ? List.copyOf(queue) : List.of();
        }

        @Override
        void pause(long millis) {
            if (silent) {
                silent = false;
                return;
            }
            int queued = queue.size();
            queue.clear();
            Outcome outcome = new Outcome(1, "", "", "", 1, 1, Outcome.Status.CONVERGED, "", Map.of(), List.of());
            runner.pending().stream()
                    .limit(queued)
                    .filter(doomed.negate())
                    .forEach(task ->
                            runner.store().put(task, runner.study().fits().get(0), outcome));
        }
    }

    @Test
    void splitsArraysAndGivesUpOnATaskThatIsLostThreeTimes() throws Exception {
        StudyRunner runner = runner();
        Pretended slurm = new Pretended(runner, task -> task.replicate() == 4);
        new Dispatcher(runner, slurm, notes::add, warning -> notes.add("warned: " + warning))
                .run(new Dispatcher.Request(List.of("scr"), List.of(), 1, 0), true);
        assertThat(slurm.arrays).containsExactly(2, 2, 1, 1, 1);
        assertThat(notes)
                .contains("Resubmitted 1 replicate as job 4.")
                .last()
                .asString()
                .startsWith("warned: 1 replicate left no result");
    }

    @Test
    void aSecondCommandDoesNotSubmitWhatIsQueued() throws Exception {
        StudyRunner runner = runner();
        Pretended slurm = new Pretended(runner, task -> false);
        for (int k = 0; k < 2; k++) {
            new Dispatcher(runner, slurm, notes::add, warning -> notes.add("warned: " + warning))
                    .run(new Dispatcher.Request(List.of("scr"), List.of(), 3, 0), false);
        }
        assertThat(slurm.arrays).containsExactly(2);
        assertThat(new Dispatcher(runner, slurm, notes::add, warning -> notes.add("warned: " + warning))
                        .standing()
                        .waiting())
                .isEqualTo(5);
    }

    private void dispatch(StudyRunner runner, Slurm slurm, boolean wait) throws Exception {
        new Dispatcher(runner, slurm, notes::add, notes::add)
                .run(new Dispatcher.Request(List.of("scr"), List.of(), 1, 0), wait);
    }

    @Test
    void jobsOnAnotherClusterAreLookedForThere() throws Exception {
        StudyRunner runner = runner();
        Pretended slurm = new Pretended(runner, task -> false);
        slurm.cluster = "other";
        dispatch(runner, slurm, false);
        dispatch(runner, slurm, false);
        assertThat(slurm.arrays).containsExactly(2, 2, 1);
    }

    @Test
    void aLimitOnSubmissionsOnlyDelaysTheRest() throws Exception {
        StudyRunner runner = runner();
        Pretended slurm = new Pretended(runner, task -> false);
        slurm.room = 0;
        assertThatThrownBy(() -> dispatch(runner, slurm, true)).hasMessageContaining("--per-job");
        slurm.room = 3;
        dispatch(runner, slurm, true);
        assertThat(slurm.arrays).containsExactly(2, 1, 2);
        assertThat(runner.pending()).isEmpty();
    }

    @Test
    void afterATimeOutAJobIsSentAgainOnlyIfItWasNotTaken() throws Exception {
        StudyRunner runner = runner();
        Pretended slurm = new Pretended(runner, task -> false);
        slurm.silences.addAll(List.of(false, true));
        dispatch(runner, slurm, false);
        assertThat(slurm.arrays).containsExactly(2, 2, 1);
        assertThat(new Dispatcher(runner, slurm, notes::add, notes::add)
                        .standing()
                        .waiting())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"3072, -Xmx3072m", "0, -Xmx750m"})
    @DisabledOnOs(OS.WINDOWS)
    void theJobsMemoryReachesJava(long heap, String option) throws Exception {
        Dispatcher.Request request =
                new Dispatcher.Request(List.of("sh", "-c", "printf %s $JAVA_OPTS"), List.of(), 1, heap);
        Path script = Files.writeString(root.resolve("job.sh"), Dispatcher.script(List.of(List.of("a/1")), request));
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString());
        shell.environment().putAll(Map.of("SLURM_ARRAY_TASK_ID", "0", "SLURM_MEM_PER_NODE", "1000", "JAVA_OPTS", ""));
        assertThat(shell.start().getInputStream()).hasContent(option);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aScriptPassesEveryWordAsItIs() throws Exception {
        String word = "it's a \"$HOME\" `x` * ;\n#SBATCH";
        Path script = Files.writeString(
                root.resolve("job.sh"),
                Dispatcher.script(
                        List.of(List.of("a/1"), List.of("a/2", "b/1")),
                        new Dispatcher.Request(List.of("printf", "%s|", word), List.of(), 1, 0)));
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString());
        shell.environment().put("SLURM_ARRAY_TASK_ID", "1");
        assertThat(shell.start().getInputStream()).hasContent(word + "|--tasks=a/2,b/1|");
    }
}
