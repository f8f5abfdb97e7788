package scr.plugin.detection;

import java.util.Arrays;
import java.util.List;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Shape;
import scr.api.model.Visit;

/** The visits of one session at which an animal's shape has the same parameters, in layers. */
final class Stratum {
    private final Visit sample;
    private final ShapeWithinReach footprint;
    private final EqualHazardVisits[] layers;
    private final List<EqualHazardVisits> listed;
    private final Baseline baseline;

    /** By class of animals, if there are enough layers to merge. */
    private final MergedLayers[] merged;

    private final double[] scales;
    private final boolean isRate;
    private double[][][] efforts = {};

    Stratum(
            Visit sample,
            ShapeWithinReach footprint,
            List<EqualHazardVisits> layers,
            Baseline baseline,
            Kernels kernels) {
        this.sample = sample;
        this.footprint = footprint;
        this.layers = layers.toArray(new EqualHazardVisits[0]);
        this.baseline = baseline;
        listed = List.copyOf(layers);
        isRate = baseline.isRate();
        merged = new MergedLayers[layers.size() < MergedLayers.FEWEST ? 0 : baseline.classes()];
        Arrays.setAll(merged, c -> new MergedLayers(this.layers, baseline, kernels));
        scales = new double[layers.size()];
    }

    List<EqualHazardVisits> layers() {
        return listed;
    }

    Visit sample() {
        return sample;
    }

    /** Aims at an animal, leaving out detectors where baseline x g is below {@code negligible}. */
    void aim(Life life, Shape shape, Point point, double negligible) {
        double largest = 0;
        for (int k = 0; k < layers.length; k++) {
            scales[k] = layers[k].scale(life, point);
            double most = layers[k].largest(scales[k]);
            largest = most > largest ? most : largest;
        }
        place(life, shape, point, negligible, largest);
    }

    /** Aims the shape alone, for baselines up to the {@code largest}. */
    ShapeWithinReach place(Life life, Shape shape, Point point, double negligible, double largest) {
        shape.aim(point.at(life, sample));
        int t = sample.session();
        footprint.place(life.x(t), life.y(t), negligible < largest / 2 ? negligible / largest : 0.5);
        return footprint;
    }

    /** Aims at an animal, and returns the sum of effort x hazard. */
    double hazard(Life life, Shape shape, Point point, double negligible) {
        if (merged.length > 0) {
            MergedLayers all = merged[baseline.classOf(point.at(life, sample))];
            if (all.update(life, point)) {
                return all.hazard(place(life, shape, point, negligible, all.largest()));
            }
        }
        aim(life, shape, point, negligible);
        double sum = 0;
        for (int k = 0; k < layers.length; k++) {
            sum += footprint.hazard(layers[k], scales[k], isRate);
        }
        return sum;
    }

    void addByOccasion(int occasions, double[] out) {
        if (efforts.length == 0) {
            efforts = effortsByOccasion(occasions);
        }
        for (int k = 0; k < layers.length; k++) {
            for (int occasion = 0; occasion < occasions; occasion++) {
                if (efforts[k][occasion].length > 0) {
                    out[occasion] += footprint.weigh(layers[k], scales[k], isRate, efforts[k][occasion]);
                }
            }
        }
    }

    /** Makes equal efforts in a row one array, which {@link ShapeWithinReach} then weighs once. */
    private double[][][] effortsByOccasion(int occasions) {
        double[][][] all = new double[layers.length][][];
        double[] last = {};
        for (int k = 0; k < layers.length; k++) {
            all[k] = layers[k].effortByOccasion(occasions);
            for (int occasion = 0; occasion < occasions; occasion++) {
                if (all[k][occasion].length > 0) {
                    last = Arrays.equals(last, all[k][occasion]) ? last : all[k][occasion];
                    all[k][occasion] = last;
                }
            }
        }
        return all;
    }

    void addTo(ExposureRuns runs) {
        for (int k = 0; k < layers.length; k++) {
            double[] hazards = footprint.hazards(layers[k], scales[k], isRate);
            runs.add(layers[k].firstSite(), footprint.blocks(), footprint.count(), hazards);
        }
    }
}
