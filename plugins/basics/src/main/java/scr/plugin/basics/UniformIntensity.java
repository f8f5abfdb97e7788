package scr.plugin.basics;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Intensity;
import scr.api.model.Life;

/** Centres lie anywhere in the habitat alike. */
final class UniformIntensity implements Intensity {
    private final Habitat habitat;
    private final boolean rectangle;
    private final double logDensity;
    private double @Nullable [] shares;

    UniformIntensity(Habitat habitat) {
        this.habitat = habitat;
        rectangle = habitat.isRectangle();
        logDensity = -Math.log(habitat.area());
    }

    /** Draws a centre uniformly within one cell. */
    static void drawInCell(Habitat habitat, int cell, Life.Draft life, int t, RandomGenerator random) {
        double x = habitat.xMin() + (habitat.column(cell) + random.nextDouble()) * habitat.cellWidth();
        double y = habitat.yMin() + (habitat.row(cell) + random.nextDouble()) * habitat.cellHeight();
        life.setCentre(t, x, y);
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public long version() {
        return 0;
    }

    @Override
    public double[] shares(int t) {
        if (shares == null) {
            shares = new double[habitat.cells()];
            Arrays.fill(shares, 1.0 / habitat.cells());
        }
        return shares;
    }

    @Override
    public Optional<double[]> shares(Life life, int t) {
        return Optional.of(shares(t));
    }

    @Override
    public double logDensity(Life life, int t) {
        return life.isInside(t) ? logDensity : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        if (rectangle) {
            double x = habitat.xMin() + (habitat.xMax() - habitat.xMin()) * random.nextDouble();
            double y = habitat.yMin() + (habitat.yMax() - habitat.yMin()) * random.nextDouble();
            life.setCentre(t, x, y);
        } else {
            drawInCell(habitat, random.nextInt(habitat.cells()), life, t, random);
        }
    }
}
