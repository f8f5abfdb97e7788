package scr.plugin.detection;

import java.util.List;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Shape;
import scr.api.model.Visit;

/** The visits of one session at which an animal's shape has the same parameters, in layers. */
final class Stratum {
    private final Visit sample;
    private final Footprint footprint;
    private final Layer[] layers;
    private final double[] scales;
    private final boolean isRate;

    Stratum(Visit sample, Footprint footprint, List<Layer> layers, boolean isRate) {
        this.sample = sample;
        this.footprint = footprint;
        this.layers = layers.toArray(new Layer[0]);
        this.isRate = isRate;
        scales = new double[layers.size()];
    }

    Visit sample() {
        return sample;
    }

    /** Aims at an animal, leaving out detectors where baseline x g is below {@code negligible}. */
    void aim(Life life, Shape shape, Point point, double negligible) {
        double largest = 0;
        for (int k = 0; k < layers.length; k++) {
            scales[k] = layers[k].scale(life, point);
            double baseline = layers[k].largest(scales[k]);
            largest = baseline > largest ? baseline : largest;
        }
        shape.aim(point.at(life, sample));
        int t = sample.session();
        footprint.place(life.x(t), life.y(t), negligible < largest / 2 ? negligible / largest : 0.5);
    }

    double hazard() {
        double sum = 0;
        for (int k = 0; k < layers.length; k++) {
            sum += footprint.hazard(layers[k], scales[k], isRate);
        }
        return sum;
    }

    void addByOccasion(int occasions, double[] out) {
        for (int k = 0; k < layers.length; k++) {
            double[] hazards = footprint.hazards(layers[k], scales[k], isRate);
            double[][] efforts = layers[k].effortByOccasion(occasions);
            for (int occasion = 0; occasion < occasions; occasion++) {
                if (efforts[occasion].length > 0) {
                    out[occasion] += footprint.weigh(hazards, efforts[occasion]);
                }
            }
        }
    }

    void addTo(Runs runs) {
        for (int k = 0; k < layers.length; k++) {
            double[] hazards = footprint.hazards(layers[k], scales[k], isRate);
            runs.add(layers[k].firstSite(), footprint.blocks(), footprint.count(), hazards);
        }
    }
}
