package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.model.Animal;
import scr.api.model.Parameter;
import scr.api.model.Sighting;
import scr.api.result.CurveEstimate;
import scr.api.result.PredictiveCheck;
import scr.api.result.PriorOverlap;
import scr.api.result.RegionEstimate;
import scr.api.result.SurveyData;
import scr.core.analysis.CurveSummary;
import scr.core.analysis.PredictiveChecks;
import scr.core.analysis.RegionCounts;
import scr.core.engine.Model;
import scr.support.io.Json;
import scr.support.stats.PriorOverlaps;

/** What a {@link Run} works out when it is first asked. The effort depends on the run's size, never on the clock. */
final class Findings {
    private static final int FEWEST = 100;
    private static final int MOST = 1000;
    private static final int SWEEPS_PER_REPLICATE = 100;
    private static final int SWEEPS_PER_CURVE = 150;

    private final Run run;
    private final long sweeps;
    private final long seed;
    private @Nullable Path folder;
    private ReportOptions options = ReportOptions.NONE;
    private @Nullable List<PredictiveCheck> checks;
    private @Nullable List<CurveEstimate> curves;
    private @Nullable List<RegionEstimate> regions;

    Findings(Run run, long sweeps, long seed) {
        this.run = run;
        this.sweeps = sweeps;
        this.seed = seed;
    }

    /** Says where the run lives, and what is asked of its report. */
    synchronized void use(Path store, ReportOptions asked) {
        folder = store;
        if (!asked.equals(options)) {
            options = asked;
            checks = null;
            regions = null;
        }
    }

    private int affordable(int sweepsEach) {
        return (int) Math.min(MOST, Math.max(FEWEST, sweeps / sweepsEach));
    }

    synchronized List<PredictiveCheck> checks() {
        if (checks == null) {
            int replicates = options.replicates() > 0 ? options.replicates() : affordable(SWEEPS_PER_REPLICATE);
            checks = run.states() == 0
                    ? List.of()
                    : PredictiveChecks.run(run.model(), run::visitStates, replicates, seed);
        }
        return checks;
    }

    synchronized List<CurveEstimate> curves() {
        if (curves == null) {
            curves = CurveSummary.estimate(run.composition()::curves, run::visitStates, affordable(SWEEPS_PER_CURVE));
        }
        return curves;
    }

    synchronized List<RegionEstimate> regions() {
        if (regions == null) {
            RegionCounts zones = options.column().isEmpty()
                    ? RegionCounts.of(options.polygons())
                    : RegionCounts.of(run.model(), options.column());
            regions = zones.estimate(run.model(), run::visitStates);
        }
        return regions;
    }

    Optional<PriorOverlap> overlap(String quantity) {
        for (Parameter parameter : run.model().variables()) {
            if (!parameter.isFixed()
                    && !parameter.isLatent()
                    && parameter.name().equals(quantity)) {
                return PriorOverlaps.of(parameter, run.draws(quantity));
            }
        }
        return Optional.empty();
    }

    List<SurveyData> surveys() {
        Model model = run.model();
        List<SurveyData> surveys = new ArrayList<>();
        model.surveys().forEach((name, survey) -> {
            List<Animal> animals = new ArrayList<>();
            for (int slot = 0; slot < model.lives().seen(); slot++) {
                Animal whole = model.lives().get(slot).animal();
                Animal own = new Animal(whole.id());
                for (Sighting sighting : whole.sightings()) {
                    if (sighting.survey().equals(name)) {
                        own.add(sighting);
                    }
                }
                if (!own.sightings().isEmpty()) {
                    animals.add(own);
                }
            }
            surveys.add(new SurveyData(name, survey.visits(), List.copyOf(animals), survey.unmarked()));
        });
        return List.copyOf(surveys);
    }

    List<String> citations() {
        Set<String> citations = new TreeSet<>();
        for (Extension extension : run.composition().extensions()) {
            citations.addAll(extension.citations());
        }
        return List.copyOf(citations);
    }

    synchronized List<Map<String, Object>> forecasts() {
        if (folder == null || !Files.isDirectory(folder.resolve(RunFolder.FORECASTS))) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder.resolve(RunFolder.FORECASTS))) {
            List<Map<String, Object>> forecasts = new ArrayList<>();
            for (Path child : children.sorted().toList()) {
                if (Files.isRegularFile(child.resolve("forecast.json"))) {
                    forecasts.add(Json.read(child.resolve("forecast.json")));
                }
            }
            return forecasts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
