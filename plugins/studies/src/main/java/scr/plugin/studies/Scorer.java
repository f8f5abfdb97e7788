package scr.plugin.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.analysis.Workspace;
import scr.api.data.Table;
import scr.api.model.Lives;
import scr.api.model.Sighting;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.api.result.Estimate;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.api.result.PriorOverlap;
import scr.api.result.Quantity;
import scr.api.result.Result;
import scr.plugin.studies.Outcome.Score;
import scr.support.stats.Diagnostics;

/** Sets a finished fit beside the model that its data were simulated from. */
final class Scorer {
    /** The posterior states that a fit keeps for maps and the log density. */
    static final int STATES = 128;

    static final String LOG_DENSITY = "log density";
    /** Ranks are among this many draws, far enough apart to be nearly independent. */
    private static final int RANKED = 39;

    private final Study study;
    private final ModelState truth;
    private final FittedModel run;
    private final Result result;
    private final RandomGenerator random;

    Scorer(Study study, ModelState truth, FittedModel run, RandomGenerator random) {
        result = run.result();
        this.study = study;
        this.truth = truth;
        this.run = run;
        this.random = random;
    }

    static String stem(String name) {
        return name.replaceFirst("\\[.*", "");
    }

    Map<String, Double> measures(Workspace workspace) {
        Lives lives = run.lives();
        List<Estimate> varying = estimates().stream()
                .filter(each -> each.topLevel() && each.sd() > 0)
                .toList();
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(Outcome.INDIVIDUALS, (double) lives.seen());
        measures.put(
                Outcome.DETECTIONS,
                IntStream.range(0, lives.seen())
                        .boxed()
                        .flatMap(slot -> lives.get(slot).animal().sightings().stream())
                        .mapToDouble(Sighting::count)
                        .sum());
        measures.put(
                Outcome.MAX_RHAT,
                varying.stream()
                        .mapToDouble(Estimate::rhat)
                        .filter(each -> !Double.isNaN(each))
                        .max()
                        .orElse(Double.NaN));
        measures.put(
                Outcome.MIN_ESS,
                varying.stream()
                        .mapToDouble(Estimate::essBulk)
                        .filter(each -> !Double.isNaN(each))
                        .min()
                        .orElse(Double.NaN));
        measures.put(Outcome.SECONDS, run.seconds());
        if (!study.fromPrior()) {
            measures.put(Outcome.SURFACE_SSE, surfaceError());
            Table scores = workspace
                    .analyse("compare", List.of(run), Map.of("conditional-only", true))
                    .table("scores");
            if (scores.rows() > 0 && scores.column("score").isNumber(0)) {
                measures.put(Outcome.WAIC, scores.column("score").number(0));
            }
        }
        if (result.metadata().get(Outcome.AIC) instanceof Number aic) {
            measures.put(Outcome.AIC, aic.doubleValue());
        }
        measures.values().removeIf(value -> value.isNaN());
        return measures;
    }

    private List<Estimate> estimates() {
        return run.quantities().stream()
                .filter(each -> each.topLevel() || study.quantities().contains(stem(each.name())))
                .map(each -> result.estimate(each.name()))
                .toList();
    }

    List<Score> scores() {
        Map<String, Double> known = new HashMap<>();
        for (Quantity quantity : truth.quantities()) {
            known.put(quantity.name(), quantity.value().getAsDouble());
        }
        List<Score> scores = new ArrayList<>();
        for (Estimate e : estimates()) {
            double value = known.getOrDefault(e.name(), Double.NaN);
            double[] draws = Arrays.stream(result.draws(e.name()))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            scores.add(new Score(
                    e.name(),
                    value,
                    e.mean(),
                    e.sd(),
                    e.lower(),
                    e.upper(),
                    e.rhat(),
                    e.essBulk(),
                    result.overlap(e.name()).map(PriorOverlap::overlap).orElse(Double.NaN),
                    rank(value, draws)));
        }
        if (study.fromPrior()) {
            scores.add(logDensity());
        }
        return scores;
    }

    /** A sampler that ignored the data would rank every parameter well; it cannot rank this well. */
    private Score logDensity() {
        DoubleStream.Builder values = DoubleStream.builder();
        run.visitStates(STATES, () -> values.add(run.logDensity()));
        double[] draws = values.build().toArray();
        run.takeState(truth);
        double value = run.logDensity();
        Diagnostics d = Diagnostics.of(draws);
        return new Score(
                LOG_DENSITY,
                value,
                d.mean(),
                d.sd(),
                d.quantile(0.025),
                d.quantile(0.975),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                rank(value, draws));
    }

    /** Returns (draws below + a uniform share of the ties and of one more) / (draws + 1). */
    private double rank(double value, double[] draws) {
        int count = Math.min(RANKED, draws.length);
        int below = 0;
        int ties = 0;
        for (int k = 0; k < count; k++) {
            double draw = draws[(int) ((long) k * draws.length / count)];
            boolean tie = Math.abs(draw - value) <= 1e-8 * Math.abs(value);
            ties += tie ? 1 : 0;
            below += !tie && draw < value ? 1 : 0;
        }
        return Double.isNaN(value) ? Double.NaN : (below + random.nextDouble() * (ties + 1)) / (count + 1);
    }

    /** Returns the posterior mean of the sum over detectors of (map - true map) squared, or NaN if there is no map. */
    private double surfaceError() {
        List<DoubleSupplier> errors = new ArrayList<>();
        Set<String> names = Stream.concat(truth.surfaces().stream(), run.surfaces().stream())
                .filter(each -> !each.detectors().isEmpty())
                .map(each -> each.name() + "\n" + each.session())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (String id : names) {
            Surface actual = find(truth, id);
            Surface fitted = find(run, id);
            Surface either = Objects.requireNonNull(actual != null ? actual : fitted);
            List<Visit> places = actual != null && fitted != null ? fitted.detectors() : either.detectors();
            Supplier<double[]> wanted = reader(truth, actual, either.name(), places);
            Supplier<double[]> found = reader(run, fitted, either.name(), places);
            if (wanted != null && found != null) {
                double[] target = wanted.get();
                errors.add(() -> {
                    double[] values = found.get();
                    return IntStream.range(0, target.length)
                            .mapToDouble(k -> Math.pow(values[k] - target[k], 2))
                            .sum();
                });
            }
        }
        DoubleStream.Builder sums = DoubleStream.builder();
        if (!errors.isEmpty()) {
            run.visitStates(
                    STATES / 2,
                    () -> sums.add(errors.stream()
                            .mapToDouble(DoubleSupplier::getAsDouble)
                            .sum()));
        }
        return sums.build().average().orElse(Double.NaN);
    }

    private static @Nullable Surface find(ModelState model, String id) {
        return model.surfaces().stream()
                .filter(each -> !each.detectors().isEmpty() && id.equals(each.name() + "\n" + each.session()))
                .findFirst()
                .orElse(null);
    }

    /** Returns a map's current values at some detectors. A model without the map may have a constant of its name. */
    private static @Nullable Supplier<double[]> reader(
            ModelState model, @Nullable Surface map, String name, List<Visit> places) {
        if (map == null) {
            return model.parameters().stream()
                    .filter(each -> each.name().equals(name))
                    .<Supplier<double[]>>map(constant -> () -> places.stream()
                            .mapToDouble(place -> constant.value())
                            .toArray())
                    .findFirst()
                    .orElse(null);
        }
        Map<List<Object>, Integer> indices = new HashMap<>();
        IntStream.range(0, map.detectors().size())
                .forEach(k -> indices.putIfAbsent(place(map.detectors().get(k)), k));
        int[] order = places.stream()
                .mapToInt(visit -> indices.getOrDefault(place(visit), -1))
                .toArray();
        if (Arrays.stream(order).anyMatch(index -> index < 0)) {
            return null;
        }
        return () -> {
            double[] values = new double[map.detectors().size()];
            map.values().accept(values);
            return Arrays.stream(order).mapToDouble(index -> values[index]).toArray();
        };
    }

    private static List<Object> place(Visit visit) {
        return List.of(visit.detector(), visit.x(), visit.y());
    }
}
