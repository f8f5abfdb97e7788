package scr.plugin.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.analysis.Analysis;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.api.result.Quantity;
import scr.support.model.RegionFiles;
import scr.support.model.RegionMask;

/**
 * Expected abundance in polygons: {@code N.expected} x the integral of exp(eta) over the region / that over the
 * habitat. Beyond the habitat, eta comes from the maps of its covariates, as far as they reach.
 */
final class RegionAbundance {
    private static final int CELLS = 40_000;

    /** Less than this share of a region is put down to the lattice. */
    private static final double NOTICEABLE = 0.005;

    private final Analysis.Call call;
    private final FittedModel fit;
    private final Predictor density;
    private final List<Covariate> sources;
    private final RateValues rates;

    /** The area of a region that has each combination of covariate values; an effect's value is its level. */
    private record Coverage(int session, Quantity abundance, Map<List<Double>, Double> areas) {}

    RegionAbundance(Analysis.Call call, Predictor density) {
        this.call = call;
        this.density = density;
        fit = call.fit();
        sources = density.sources();
        rates = new RateValues(fit, density);
    }

    Predictions predict() {
        Settings options = call.options();
        if (rates.quantity("N.expected", 0).isEmpty()) {
            throw options.error(
                    "region",
                    "This model has no expected abundance.",
                    "Fit a population that estimates abundance, such as \"closed-poisson\".");
        }
        List<Coverage> rows = new ArrayList<>();
        List<List<String>> labels = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        RegionFiles.byName(RegionFiles.read(options.text("region"), options.location("region"), call.workspace(), fit))
                .forEach((name, parts) -> {
                    RegionMask mask = new RegionMask(parts, CELLS);
                    for (int t = 0; t < fit.sessions().count(); t++) {
                        Optional<Quantity> abundance = rates.quantity("N.expected", t);
                        if (abundance.isPresent()) {
                            rows.add(new Coverage(t, abundance.get(), cover(name, mask, t, warnings)));
                            labels.add(List.of(name, fit.sessions().label(t)));
                        }
                    }
                });
        warnings.forEach(call::warn);
        Map<Covariate, Integer> places = new HashMap<>();
        sources.forEach(source -> places.put(source, places.size()));
        return new Predictions(
                "abundance",
                "expected abundance",
                List.of("region", PredictionRows.SESSION),
                labels,
                Predictions.drawsOf(fit, rows.size(), values -> {
                    Map<List<Integer>, Double> means = new HashMap<>();
                    Arrays.setAll(values, k -> {
                        Coverage row = rows.get(k);
                        double share = IntStream.range(0, rates.classes().size())
                                .mapToDouble(index -> rates.classes().share(index)
                                        * integral(row, index, places)
                                        / means.computeIfAbsent(
                                                List.of(index, row.session()),
                                                key -> rates.habitatMean(index, row.session())))
                                .sum();
                        return row.abundance().value().getAsDouble()
                                * share
                                / fit.habitat()
                                        .of(fit.sessions().label(row.session()))
                                        .area();
                    });
                }));
    }

    private double integral(Coverage coverage, int index, Map<Covariate, Integer> places) {
        Point member = rates.classes().at(index, fit.habitat(), 0, coverage.session());
        double sum = 0;
        for (Map.Entry<List<Double>, Double> part : coverage.areas().entrySet()) {
            sum += part.getValue()
                    * Math.exp(density.linkedAt(source -> {
                        double value = source.axes().contains(Axis.TRAIT)
                                ? source.value(member)
                                : part.getKey().get(Objects.requireNonNull(places.get(source)));
                        return source instanceof Effect effect ? PredictionRows.effect(effect, (int) value) : value;
                    }));
        }
        return sum;
    }

    private Map<List<Double>, Double> cover(String name, RegionMask mask, int t, Set<String> warnings) {
        Map<List<Double>, Double> areas = new LinkedHashMap<>();
        Map<String, Column> maps = new HashMap<>();
        Habitat own = fit.habitat().of(fit.sessions().label(t));
        Point point = new Point();
        int[] positions = mask.positions();
        double beyond = 0;
        double unknown = 0;
        for (int position : positions) {
            int cell = fit.habitat()
                    .cellAt(mask.lattice().x(position), mask.lattice().y(position));
            List<Double> values = sources.stream()
                    .map(source -> cell >= 0 || !source.axes().contains(Axis.CELL)
                            ? valueAt(source, point.atCell(Math.max(0, cell), t))
                            : valueBeyond(source, mask, position, t, maps))
                    .toList();
            if (values.contains(Double.NaN)) {
                unknown++;
            } else {
                areas.merge(values, mask.lattice().cellWidth() * mask.lattice().cellHeight(), Double::sum);
                beyond += own.cellAt(mask.lattice().x(position), mask.lattice().y(position)) < 0 ? 1 : 0;
            }
        }
        if (areas.isEmpty()) {
            throw call.options()
                    .error(
                            "region",
                            "The region '" + name
                                    + "' lies outside the habitat and the maps of its covariates, or has no area.",
                            "Give it in the coordinates and units of the detectors, or extend the maps.");
        }
        if (unknown > NOTICEABLE * positions.length) {
            warnings.add(percent(unknown / positions.length) + " of '" + name
                    + "' has no known covariates, and is left out. Extend the maps to count it.");
        }
        if (beyond > NOTICEABLE * positions.length) {
            warnings.add(
                    percent(beyond / positions.length) + " of '" + name
                            + "' lies outside the habitat, and is counted at the density that the formula predicts. Cut lakes and other land without animals out of the polygon.");
        }
        return areas;
    }

    private static double valueAt(Covariate source, Point point) {
        return source.axes().contains(Axis.TRAIT)
                ? 0
                : source instanceof Effect ? source.classOf(point) : source.value(point);
    }

    /** Returns a covariate's value outside the habitat; NaN if there is no map of it there, or its level is new. */
    private double valueBeyond(Covariate source, RegionMask mask, int position, int t, Map<String, Column> maps) {
        if (source instanceof Effect) {
            return -1;
        }
        Habitat habitat = fit.habitat();
        Optional<String> header = habitat.covariateNames().stream()
                .filter(source.name()::equalsIgnoreCase)
                .min(Comparator.comparing(each -> !each.equals(source.name())));
        if (header.isEmpty()) {
            // Coordinates are taken at the centres of the habitat's lattice, as they are inside it, which also keeps
            // the combinations few.
            return switch (source.name()) {
                case "x" -> centred(mask.lattice().x(position), habitat.xMin(), habitat.cellWidth());
                case "y" -> centred(mask.lattice().y(position), habitat.yMin(), habitat.cellHeight());
                default -> Double.NaN;
            };
        }
        Column map = maps.computeIfAbsent(
                header.get(),
                key -> fit.landscape()
                        .sample(
                                key,
                                fit.sessions().label(t),
                                mask.lattice().bounds(),
                                mask.lattice().columns(),
                                mask.lattice().rows()));
        if (source.levels().isEmpty()) {
            return map.isNumber(position) ? map.number(position) : Double.NaN;
        }
        int level = source.levels().indexOf(map.cell(position));
        return level < 0 ? Double.NaN : level;
    }

    private static double centred(double value, double origin, double side) {
        return origin + (Math.floor((value - origin) / side) + 0.5) * side;
    }

    private static String percent(double share) {
        return Math.max(1, Math.round(100 * share)) + "%";
    }
}
