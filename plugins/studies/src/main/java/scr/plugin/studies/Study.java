package scr.plugin.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Document;
import scr.api.data.Table;

/**
 * What to simulate and what to fit.
 *
 * @param version the version of scr that runs it
 * @param title the name of its file
 * @param folder what the model's paths are relative to
 * @param model the model file that scenarios and fits change
 * @param layouts tables of detectors that stand in for files of these names
 * @param simulation the changes that hold whenever data are simulated
 * @param scenarios the ways to simulate
 * @param fits the models fitted to each data set
 * @param replicates the number of data sets for each scenario
 * @param seed with a replicate's identity, it gives that replicate's seeds
 * @param quantities derived quantities to score, besides the top-level ones
 * @param maxRhat the R-hat below which a fit counts as converged; NaN to leave that to the fit
 * @param fromPrior whether true values are drawn from the priors, as for calibration
 */
record Study(
        String version,
        String title,
        Path folder,
        Document model,
        Map<String, Table> layouts,
        Variant simulation,
        List<Variant> scenarios,
        List<Variant> fits,
        int replicates,
        long seed,
        List<String> quantities,
        double maxRhat,
        boolean fromPrior) {

    /** Returns every replicate, in an order that gives all scenarios their first results early. */
    List<Task> tasks() {
        return IntStream.rangeClosed(1, replicates)
                .boxed()
                .flatMap(replicate -> scenarios.stream().map(scenario -> new Task(scenario, replicate)))
                .toList();
    }

    /** Returns the seed of a replicate's data, or of one fit to them. It depends on their names and nothing else. */
    long seed(Task task, @Nullable Variant fit) {
        Digest digest = new Digest().add(seed).add(task.scenario().name()).add(task.replicate());
        return (fit == null ? digest : digest.add(fit.name())).seed();
    }

    /**
     * One data set and the fits to it.
     *
     * @param scenario how it is simulated
     * @param replicate its number, from 1
     */
    record Task(Variant scenario, int replicate) {
        String id() {
            return scenario.slug() + "/" + replicate;
        }
    }
}
