package scr.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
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
        private final Map<String, String> queue = new HashMap<>();
        private final List<Integer> arrays = new ArrayList<>();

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
        String submit(Path folder, String script, int elements, List<String> options) {
            arrays.add(elements);
            IntStream.range(0, elements).forEach(index -> queue.put(arrays.size() + "_" + index, "PENDING"));
            return Integer.toString(arrays.size());
        }

        @Override
        Map<String, String> queue() {
            return queue;
        }

        @Override
        void pause(long millis) {
            queue.clear();
            Outcome outcome = new Outcome(1, "", "", "", 1, 1, Outcome.Status.CONVERGED, "", Map.of(), List.of());
            runner.pending().stream()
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
                .run(new Dispatcher.Request(List.of("scr"), List.of(), 1), true);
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
                    .run(new Dispatcher.Request(List.of("scr"), List.of(), 3), false);
        }
        assertThat(slurm.arrays).containsExactly(2);
        assertThat(new Dispatcher(runner, slurm, notes::add, warning -> notes.add("warned: " + warning))
                        .standing()
                        .waiting())
                .isEqualTo(5);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aScriptPassesEveryWordAsItIs() throws Exception {
        String word = "it's a \"$HOME\" `x` * ;\n#SBATCH";
        Path script = Files.writeString(
                root.resolve("job.sh"),
                Dispatcher.script(List.of(List.of("a/1"), List.of("a/2", "b/1")), List.of("printf", "%s|", word)));
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString());
        shell.environment().put("SLURM_ARRAY_TASK_ID", "1");
        assertThat(shell.start().getInputStream()).hasContent(word + "|--tasks=a/2,b/1|");
    }
}
