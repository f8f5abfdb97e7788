package scr.plugin.formats.raster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Raster;

/**
 * Where a raster lies, as its file says.
 *
 * @param width the extent of a cell from west to east
 * @param height that from south to north
 */
record Placement(int columns, int rows, double west, double south, double width, double height) {
    private static final double ROUNDING = 1e-6;
    private static final double MOST_OBLONG = 3;

    /** Returns it from GDAL's six numbers, unless they turn the raster. */
    static Optional<Placement> of(int columns, int rows, double[] affine) {
        return affine.length == 6 && affine[2] == 0 && affine[4] == 0 && Double.isFinite(affine[0] + affine[3])
                ? Optional.of(
                        new Placement(columns, rows, affine[0], affine[3] + rows * affine[5], affine[1], -affine[5]))
                : Optional.empty();
    }

    /** Returns the raster. Oblong cells are laid out anew as squares of their shorter side, so that none is lost. */
    Raster raster(List<double[]> bands, String system, DataFile file) {
        double side = Math.min(width, height);
        if (!(side > 0 && Math.max(width, height) <= MOST_OBLONG * side)) {
            throw InputException.at(
                    file.at(0),
                    "The cells measure " + width + " by " + height
                            + ", but must be about square, and of positive size.",
                    "Resample the raster to square cells with north at the top.");
        }
        if (Math.abs(height / width - 1) < ROUNDING) {
            return Raster.of(new Raster.Grid(columns, rows, west, south, width), bands, system);
        }
        Raster.Grid grid = new Raster.Grid(
                (int) Math.round(columns * width / side), (int) Math.round(rows * height / side), west, south, side);
        Limits.GRID_CELLS.check((double) grid.columns() * grid.rows() * bands.size(), file.at(0));
        return Raster.of(grid, bands.stream().map(band -> onSquares(band, grid)).toList(), system);
    }

    private double[] onSquares(double[] band, Raster.Grid grid) {
        double[] values = new double[grid.columns() * grid.rows()];
        Arrays.setAll(values, k -> {
            int row = k / grid.columns();
            return band[
                    Math.min(rows - 1, (int) ((row + 0.5) * grid.cellSize() / height)) * columns
                            + Math.min(columns - 1, (int) ((k % grid.columns() + 0.5) * grid.cellSize() / width))];
        });
        return values;
    }
}
