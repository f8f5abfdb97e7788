package scr.plugin.detection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import scr.api.model.Shape;

/**
 * One animal's shape over the blocks of a layout that lie within its reach.
 *
 * <p>Sessions with the same layout share it, so that a centre that does not move is worked out once for all of them.
 */
final class Footprint {
    /** With no more blocks than this, single precision saves nothing. */
    private static final int FEW_BLOCKS = 2;

    private final Layout layout;
    private final Arithmetic arithmetic;
    private final Shape shape;
    private final HalfNormal.@Nullable Bell bell;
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
    private double flatScale = Double.NaN;

    Footprint(Layout layout, Shape shape, Arithmetic arithmetic) {
        this.layout = layout;
        this.shape = shape;
        this.arithmetic = arithmetic;
        bell = shape instanceof HalfNormal.Bell fused ? fused : null;
        g = new double[layout.size()];
        hazards = new double[layout.size()];
        ones = new double[layout.size()];
        Arrays.fill(ones, 1);
        floatOnes = new float[layout.size()];
        Arrays.fill(floatOnes, 1);
    }

    Layout layout() {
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
        Layout.Tile tile = layout.near(x, y, level);
        blocks = tile.blocks();
        count = tile.count(level);
        hasShape = false;
        flatScale = Double.NaN;
    }

    int[] blocks() {
        return blocks;
    }

    int count() {
        return count;
    }

    /** Returns the sum of effort x hazard over a layer. */
    double hazard(Layer layer, double scale, boolean isRate) {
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
        return weigh(hazards(layer, scale, isRate), layer.effort());
    }

    double weigh(double[] values, double[] effort) {
        return arithmetic.weigh(values, effort, blocks, count);
    }

    /** Returns the hazard per unit of effort at each site of the blocks. */
    double[] hazards(Layer layer, double scale, boolean isRate) {
        if (layer.isFlat() && scale == flatScale) {
            return hazards;
        }
        flatScale = layer.isFlat() ? scale : Double.NaN;
        boolean modest = scale < 1e10 && layer.largest(scale) < (isRate ? 1e10 : Arithmetic.MODEST);
        if (bell != null && count > FEW_BLOCKS && modest && !layer.holdsOdds() && layout.suitsFloats(exponent)) {
            float[] base = layer.isFlat() ? floatOnes : layer.floatBase();
            arithmetic.bellHazards(layout, base, blocks, count, x, y, exponent, scale, isRate, hazards);
            return hazards;
        }
        if (!hasShape) {
            fillShape();
        }
        if (layer.holdsOdds()) {
            arithmetic.scaleOdds(g, layer.base(), blocks, count, scale, hazards);
        } else {
            arithmetic.scale(g, layer.isFlat() ? ones : layer.base(), blocks, count, scale, hazards);
        }
        if (!isRate) {
            arithmetic.toHazards(hazards, count * Arithmetic.BLOCK);
        }
        return hazards;
    }

    private void fillShape() {
        int n = count * Arithmetic.BLOCK;
        if (bell != null) {
            arithmetic.squares(layout, blocks, count, x, y, exponent, g);
            arithmetic.exp(g, n);
        } else if (level == Layout.EVERYWHERE) {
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
