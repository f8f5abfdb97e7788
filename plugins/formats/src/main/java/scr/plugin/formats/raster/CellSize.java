package scr.plugin.formats.raster;

import scr.api.data.DataFile;
import scr.api.data.InputException;

/** The rule that a raster's cells are square. */
final class CellSize {
    private static final double ROUNDING = 1e-6;

    private CellSize() {}

    /** Returns the side of cells of this width and height. */
    static double square(double width, double height, DataFile file) {
        if (!(width > 0 && Math.abs(height / width - 1) < ROUNDING)) {
            throw InputException.at(
                    file.at(0),
                    "The cells measure " + width + " by " + height + ", but must be squares of positive size.",
                    "Resample the raster to square cells with north at the top.");
        }
        return width;
    }
}
