package scr.plugin.detection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Shape;

/**
 * One animal's shape over the blocks of a layout that lie within its reach.
 *
 * <p>Sessions with the same layout share it, so that a centre that does not move is worked out once for all of them.
 */
final class ShapeWithinReach {
    /** With no more blocks than this, single precision saves nothing. */
    private static final int FEW_BLOCKS = 2;

    private final DetectorIndex layout;
    private final Arithmetic arithmetic;
    private final Shape shape;
    private final HalfNormal.@Nullable HalfNormalShape bell;
    private final @Nullable ExponentialPowerShape stretched;
    private final double[] g;
    private final double[] hazards;
    private final double[] ones;
    private final float[] floatOnes;
    private double[] xs = {};
    private double[] ys = {};
    private int[] blocks = {};
    private int count;
    private double reach = Double.NaN;
    private int level;
    private double x = Double.NaN;
    private double y;
    private double exponent;
    private boolean hasShape;

    /** The layer whose hazards are held. */
    private @Nullable EqualHazardVisits held;

    private double heldScale;
    private long heldVersion;
    private double @Nullable [] weighedBy;
    private double weighed;

    ShapeWithinReach(DetectorIndex layout, Shape shape, Arithmetic arithmetic) {
        this.layout = layout;
        this.shape = shape;
        this.arithmetic = arithmetic;
        bell = shape instanceof HalfNormal.HalfNormalShape fused ? fused : null;
        stretched = shape instanceof ExponentialPowerShape known ? known : null;
        g = new double[layout.size()];
        hazards = new double[layout.size()];
        ones = new double[layout.size()];
        Arrays.fill(ones, 1);
        floatOnes = new float[layout.size()];
        Arrays.fill(floatOnes, 1);
    }

    DetectorIndex layout() {
        return layout;
    }

    /** Finds the blocks where the shape, already aimed at this centre, may exceed {@code negligible}. */
    void place(double centreX, double centreY, double negligible) {
        double needed = shape.reach(negligible);
        if (bell != null && centreX == x && centreY == y && needed == reach && bell.exponent() == exponent) {
            return;
        }
        if (needed != reach) {
            reach = needed;
            level = layout.level(needed);
        }
        x = centreX;
        y = centreY;
        exponent = bell == null ? 0 : bell.exponent();
        DetectorIndex.Tile tile = layout.near(x, y, level);
        blocks = tile.blocks();
        count = tile.count(level);
        hasShape = false;
        weighedBy = null;
        held = null;
    }

    int[] blocks() {
        return blocks;
    }

    int count() {
        return count;
    }

    /** Returns the sum of effort x hazard over a layer. */
    double hazard(EqualHazardVisits layer, double scale, boolean isRate) {
        if (count == 0) {
            return 0;
        }
        boolean fused = bell != null && !isRate && !layer.holdsOdds() && layer.evenEffort() <= 12;
        if (fused && layer.largest(scale) < 0.95 && layout.suitsFloats(exponent)) {
            // One log for all detectors, unless the product is too small to hold.
            double miss = arithmetic.missProduct(layout, layer.floatBase(), blocks, count, x, y, exponent, scale);
            if (miss > 1e-30) {
                return -layer.evenEffort() * Math.log(miss);
            }
        }
        // A flat layer's hazards are worth holding, since other sessions may share them.
        if (bell != null && !isRate && !layer.isFlat() && layer.isModest(scale) && suitsFloats(exponent)) {
            return arithmetic.bellHazard(layer, blocks, count, x, y, exponent, scale);
        }
        return weigh(layer, scale, isRate, layer.effort());
    }

    /** Returns the sum of a layer's hazards, weighted by some effort. */
    double weigh(EqualHazardVisits layer, double scale, boolean isRate, double[] effort) {
        if (!isRate || !layer.isFlat()) {
            return arithmetic.weigh(hazards(layer, scale, isRate), effort, blocks, count);
        }
        // Occasions with the same effort then differ by a factor only.
        if (effort != weighedBy) {
            weighed = arithmetic.weigh(shape(), effort, blocks, count);
            weighedBy = effort;
        }
        return scale * weighed;
    }

    /** Returns the hazard per unit of effort at each site of the blocks. */
    double[] hazards(EqualHazardVisits layer, double scale, boolean isRate) {
        if (held != null
                && scale == heldScale
                && (layer.isFlat() ? held.isFlat() : layer == held && layer.version() == heldVersion)) {
            return hazards;
        }
        held = layer;
        heldScale = scale;
        heldVersion = layer.version();
        if (bell != null && !isRate && !layer.holdsOdds() && layer.isModest(scale) && suitsFloats(exponent)) {
            float[] base = layer.isFlat() ? floatOnes : layer.floatBase();
            arithmetic.bellHazards(layout, base, blocks, count, x, y, exponent, scale, hazards);
            return hazards;
        }
        if (layer.holdsOdds()) {
            arithmetic.scaleOdds(shape(), layer.base(), blocks, count, scale, hazards);
        } else {
            arithmetic.scale(shape(), layer.isFlat() ? ones : layer.base(), blocks, count, scale, hazards);
        }
        if (!isRate) {
            arithmetic.toHazards(hazards, count * Arithmetic.BLOCK);
        }
        return hazards;
    }

    /** Adds the first terms of the {@link HazardSeries} to their sums by site. */
    void addTerms(int terms, double[][] sums) {
        arithmetic.addTerms(shape(), blocks, count, terms, sums);
    }

    /** Returns the sum of those terms, each times its weight at its site. */
    double weighTerms(int terms, double[][] weights) {
        return arithmetic.weighTerms(shape(), blocks, count, terms, weights);
    }

    private boolean suitsFloats(double a) {
        return count > FEW_BLOCKS && layout.suitsFloats(a);
    }

    private double[] shape() {
        if (!hasShape) {
            fillShape();
        }
        return g;
    }

    private void fillShape() {
        int n = count * Arithmetic.BLOCK;
        if (bell != null && suitsFloats(exponent)) {
            arithmetic.bell(layout, blocks, count, x, y, exponent, g);
        } else if (bell != null) {
            arithmetic.squares(layout, blocks, count, x, y, exponent, g);
            arithmetic.exp(g, n);
        } else if (stretched != null
                && stretched.kappa() <= Arithmetic.STEEPEST
                && suitsFloats(-0.5 / (stretched.sigma() * stretched.sigma()))) {
            arithmetic.stretched(layout, blocks, count, x, y, stretched.sigma(), stretched.kappa(), g);
        } else if (level == DetectorIndex.EVERYWHERE) {
            fillShape(layout.xs(), layout.ys(), n);
        } else {
            if (xs.length == 0) {
                xs = new double[layout.size()];
                ys = new double[layout.size()];
            }
            arithmetic.gather(layout.xs(), blocks, count, xs);
            arithmetic.gather(layout.ys(), blocks, count, ys);
            fillShape(xs, ys, n);
        }
        hasShape = true;
    }

    private void fillShape(double[] atX, double[] atY, int n) {
        if (!shape.shape(atX, atY, n, g)) {
            shape.logShape(atX, atY, n, g);
            arithmetic.exp(g, n);
        }
    }
}
