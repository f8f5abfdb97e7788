package scr.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.LifeFactor;
import scr.core.compare.Criteria;
import scr.core.compare.CriterionScore;
import scr.core.compare.DataFingerprint;
import scr.core.plugins.Registry;
import scr.core.run.PluginFailure;
import scr.core.run.Run;

/** {@code scr compare}. */
@Command(name = "compare", description = "Compares models fitted to the same data, by PSIS-LOO and WAIC.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand extends Subcommand {
    private static final int MOST_NAMED = 5;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders of finished runs.")
    private List<Path> folders;

    @Option(
            names = "--states",
            paramLabel = "N",
            description = "Use at most this many of each run's stored posterior states (1000).")
    private int states = 1000;

    @Option(names = "--conditional-only", description = "Give only the conditional WAIC, which takes no time.")
    private boolean conditionalOnly;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the scores to this new file.")
    private @Nullable Path csv;

    @Override
    public Integer call() throws IOException {
        if (states < Criteria.FEWEST_STATES) {
            throw new ParameterException(
                    line(), "--states is " + states + "; give " + Criteria.FEWEST_STATES + " or more.");
        }
        if (csv != null
                && (Files.exists(csv) || !Files.isDirectory(csv.toAbsolutePath().resolveSibling(".")))) {
            throw InputException.at(
                    Location.of(csv.toString()),
                    Files.exists(csv) ? "This file exists already." : "Its folder does not exist.",
                    "Give --csv a new file in an existing folder.");
        }
        try (Registry registry = loadPlugins(folders.get(0))) {
            Map<String, Run> runs = new LinkedHashMap<>();
            folders.forEach(folder -> runs.computeIfAbsent(folder.toString(), name -> Run.open(folder, registry)));
            refuseOtherData(runs);
            List<Ranking> rankings = PluginFailure.guard(registry, () -> rank(runs));
            Ranking.print(rankings, out());
            if (csv != null) {
                Ranking.write(rankings, csv);
            }
        }
        return Exit.DONE;
    }

    private static void refuseOtherData(Map<String, Run> runs) {
        Map.Entry<String, Run> first = runs.entrySet().iterator().next();
        DataFingerprint evidence = new DataFingerprint(first.getValue().model());
        Problems problems = new Problems();
        runs.forEach((name, run) -> evidence.difference(new DataFingerprint(run.model()))
                .ifPresent(difference -> problems.add(
                        Location.of(name),
                        "The runs '" + first.getKey() + "' and '" + name + "' are not fits to the same data: "
                                + difference + ".",
                        "Compare only models of the same records; covariates, habitat and priors may differ.")));
        problems.throwIfAny();
    }

    private List<Ranking> rank(Map<String, Run> runs) {
        Map<String, CriterionScore> loo = new LinkedHashMap<>();
        Map<String, CriterionScore> waic = new LinkedHashMap<>();
        Map<String, CriterionScore> conditional = new LinkedHashMap<>();
        runs.forEach((name, run) -> {
            if (!run.converged()) {
                warn("'" + name + "' has not converged, so its scores may be off. Lengthen it with 'scr resume'.");
            }
            Criteria.conditionalWaic(run)
                    .ifPresentOrElse(
                            score -> conditional.put(name, score),
                            () -> warn("'" + name + "' has too few draws for a conditional WAIC."));
            integrate(name, run).ifPresent(criteria -> {
                loo.put(name, criteria.loo());
                waic.put(name, criteria.waic());
            });
        });
        warnOfConditional(runs.values());
        return Stream.of(
                        new Ranking("loo", "PSIS-LOO, with centres integrated out", loo, true),
                        new Ranking("waic", "WAIC, with centres integrated out", waic, true),
                        new Ranking("conditional_waic", "Conditional WAIC, given the centres", conditional, false))
                .filter(ranking -> !ranking.scores().isEmpty())
                .toList();
    }

    private Optional<Criteria> integrate(String name, Run run) {
        if (conditionalOnly) {
            return Optional.empty();
        }
        Optional<String> obstacle = Criteria.obstacle(run);
        if (obstacle.isPresent()) {
            warn("'" + name + "' has only a conditional WAIC, because " + obstacle.get() + ".");
            return Optional.empty();
        }
        err().println("Integrating over the centres in '" + name + "' ...");
        Criteria criteria = Criteria.of(run, states);
        List<String> unreliable = criteria.unreliable();
        if (!unreliable.isEmpty()) {
            warn(("In '%s', Pareto k is above 0.7 for %s of the animals (%s%s). Each sways the fit so much that the"
                            + " scores are too kind to this model. Check their records.")
                    .formatted(
                            name,
                            unreliable.size(),
                            String.join(", ", unreliable.subList(0, Math.min(MOST_NAMED, unreliable.size()))),
                            unreliable.size() > MOST_NAMED ? ", ..." : ""));
        }
        return Optional.of(criteria);
    }

    private void warnOfConditional(Collection<Run> runs) {
        if (runs.stream().map(run -> run.model().lives().size()).distinct().count() > 1) {
            warn("The runs have different M, which by itself changes the conditional WAIC. To compare that, state one"
                    + " 'augment' in every model.");
        }
        if (runs.stream()
                .anyMatch(run ->
                        run.model().surveys().values().stream().anyMatch(survey -> !(survey instanceof LifeFactor)))) {
            warn("Records of unmarked animals belong to no individual, so the conditional WAIC leaves them out.");
        }
    }
}
