package scr.plugin.detection;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.Detection;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Shape;
import scr.api.model.Visit;
import scr.support.model.ParameterWatch;

/** One survey's hazards at the nodes of a grid: shared tables, corrected at the detectors that have seen the animal. */
final class GridDetection implements Detection.OnGrid {
    private static final int ALL = -1;
    private static final double HIGH_RATE = 5;

    private final Shape shape;
    private final ShapeOnGrid onGrid;
    private final Predictor[] shaping;
    private final Baseline baseline;
    private final Sites sites;
    private final ResponseVisits responses;
    private final Arithmetic arithmetic;
    private final double negligible;
    private final int occasions;
    private final ParameterWatch watch;
    private final Point point = new Point();
    private final double[] key;
    private final DetectorTables byDetector;
    private final Map<List<Object>, HazardTables> patterns = new HashMap<>();

    /** By session, and then for all occasions and for each. */
    private final Part[][][] parts;

    private long stamp;
    private double[] hazards = {};
    private double[] scratch = {};

    /** One layer's share of a sum: so many times the table of a pattern of effort. */
    private record Part(Visit sample, EqualHazardVisits layer, HazardTables pattern, double times) {}

    GridDetection(LocalDetection detection, LocalDetection.Bound bound, int sessions) {
        shape = bound.shape();
        shaping = shape.inputs().toArray(new Predictor[0]);
        baseline = bound.baseline();
        sites = bound.sites();
        responses = bound.responses();
        arithmetic = sites.arithmetic();
        negligible = bound.negligible();
        occasions = detection.design().occasions().size();
        onGrid = new ShapeOnGrid(shape, arithmetic);
        watch = new ParameterWatch(detection);
        key = new double[shaping.length + 2];
        byDetector = new DetectorTables(onGrid, arithmetic, baseline.isRate());
        parts = new Part[sessions][][];
    }

    /** Returns whether a shape is a function of distance and of its predictors alone. */
    static boolean suits(Shape shape) {
        List<Input> inputs = shape.inputs();
        return inputs.stream().allMatch(Predictor.class::isInstance)
                && !Double.isNaN(shape.logShapeAt(
                        inputs.stream()
                                .mapToDouble(each -> ((Predictor) each).rate().typical())
                                .toArray(),
                        1));
    }

    @Override
    public void addHazard(Life life, int t, double scale, NodeGrid grid, double[] out) {
        addHazard(life, t, ALL, scale, grid, out);
    }

    @Override
    public void addHazard(Life life, int t, int occasion, double scale, NodeGrid grid, double[] out) {
        stamp += watch.hasChanged() ? 1 : 0;
        for (Part part : parts(t)[occasion + 1]) {
            double own = part.layer().scale(life, point);
            arithmetic.addWindow(scale * times(part, own), table(life, part, own, grid.whole()).values, grid, out);
        }
        for (ResponseVisits.Group group : responses.of(life, t)) {
            double effort = occasion == ALL ? group.effort() : group.effortByOccasion()[occasion];
            if (effort > 0) {
                point.at(life, group.sample());
                addAtPoint(baseline.whole().value(point), DetectorTables.HAZARD, scale * effort, grid, out);
                addAtPoint(baseline.bulk().value(point), DetectorTables.HAZARD, -scale * effort, grid, out);
            }
        }
    }

    /** A rate scales the whole table, so that one serves every baseline. */
    private double times(Part part, double own) {
        return part.times() * (baseline.isRate() ? own : 1);
    }

    @Override
    public void addLogOddsPerHazard(Life life, int t, int occasion, double scale, NodeGrid grid, double[] out) {
        Part[] layers = parts(t)[occasion + 1];
        int n = grid.whole().size();
        if (scratch.length < n) {
            hazards = new double[n];
            scratch = new double[n];
        }
        if (layers.length == 1 && responses.of(life, t).length == 0) {
            stamp += watch.hasChanged() ? 1 : 0;
            double own = layers[0].layer().scale(life, point);
            HazardTables.Entry entry = table(life, layers[0], own, grid.whole());
            double times = scale * times(layers[0], own);
            if (Double.isNaN(entry.oddsScale)) {
                entry.logOdds = entry.logOdds.length < n ? new double[n] : entry.logOdds;
                entry.oddsScale = times;
                Arrays.fill(entry.logOdds, 0);
                arithmetic.add(times, entry.values, 0, entry.logOdds, 0, n);
                arithmetic.toLogOddsPerHazard(entry.logOdds, scratch, n);
            }
            if (entry.oddsScale == times) {
                arithmetic.addWindow(1, entry.logOdds, grid, out);
                return;
            }
        }
        Arrays.fill(hazards, 0, grid.size(), 0);
        addHazard(life, t, occasion, scale, grid, hazards);
        arithmetic.toLogOddsPerHazard(hazards, scratch, grid.size());
        arithmetic.add(1, hazards, 0, out, 0, grid.size());
    }

    private void setKey(double ofBaseline, double function) {
        for (int k = 0; k < shaping.length; k++) {
            key[k] = shaping[k].value(point);
        }
        key[shaping.length] = ofBaseline;
        key[shaping.length + 1] = function;
    }

    private HazardTables.Entry table(Life life, Part part, double own, NodeGrid whole) {
        double scale = baseline.isRate() ? 1 : own;
        point.at(life, part.sample());
        setKey(scale, DetectorTables.HAZARD);
        HazardTables.Entry entry = part.pattern().find(whole, key, stamp);
        if (entry.stamp != stamp) {
            EqualHazardVisits layer = part.layer();
            onGrid.aim(point);
            // A table of rates serves any scale, so its reach is that of a rate several times the usual one.
            double largest =
                    baseline.isRate() ? HIGH_RATE * baseline.whole().rate().typical() : layer.largest(scale);
            double reach = shape.reach(negligible < largest / 2 ? negligible / largest : 0.5);
            part.pattern()
                    .fill(
                            entry.values,
                            whole,
                            onGrid,
                            reach,
                            j -> layer.baseline(scale, j),
                            baseline.isRate(),
                            arithmetic);
            entry.stamp = stamp;
        }
        return entry;
    }

    @Override
    public void addLogHazard(Life life, Visit visit, NodeGrid grid, double[] out) {
        addAtVisit(life, visit, DetectorTables.LOG_HAZARD, 1, grid, out);
    }

    /**
     * Adds {@code scale} times the log odds of a detection in some effort, or another of the {@link DetectorTables}.
     */
    void addAtVisit(Life life, Visit visit, double function, double scale, NodeGrid grid, double[] out) {
        stamp += watch.hasChanged() ? 1 : 0;
        addAtPoint(baseline.whole().value(point.at(life, visit)), function, scale, grid, out);
    }

    private void addAtPoint(double ofBaseline, double function, double scale, NodeGrid grid, double[] out) {
        setKey(ofBaseline, function);
        byDetector.add(point, key, stamp, scale, grid, out);
    }

    private Part[][] parts(int t) {
        if (parts[t] == null) {
            List<List<Part>> lists = Stream.<List<Part>>generate(ArrayList::new)
                    .limit(occasions + 1L)
                    .toList();
            for (Stratum stratum : sites.strata(t)) {
                for (EqualHazardVisits layer : stratum.layers()) {
                    lists.get(0).add(part(stratum, layer, layer.effort()));
                    double[][] efforts = layer.effortByOccasion(occasions);
                    IntStream.range(0, occasions)
                            .filter(k -> efforts[k].length > 0)
                            .forEach(k -> lists.get(k + 1).add(part(stratum, layer, efforts[k])));
                }
            }
            parts[t] = lists.stream().map(list -> list.toArray(new Part[0])).toArray(Part[][]::new);
        }
        return parts[t];
    }

    private Part part(Stratum stratum, EqualHazardVisits layer, double[] effort) {
        double most = Arrays.stream(effort).max().orElseThrow();
        double[] relative = Arrays.stream(effort).map(each -> each / most).toArray();
        HazardTables pattern = patterns.computeIfAbsent(
                List.of(layer.isFlat() ? layer.layout() : layer, DoubleBuffer.wrap(relative)),
                unused -> new HazardTables(layer.layout(), relative));
        return new Part(stratum.sample(), layer, pattern, most);
    }
}
