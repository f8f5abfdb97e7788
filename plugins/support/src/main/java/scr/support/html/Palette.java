package scr.support.html;

import java.util.List;

/**
 * Colours that readers with any common colour blindness can tell apart.
 *
 * @since 0.2.0
 */
public final class Palette {
    /** The colours of Okabe and Ito (2008). */
    private static final List<String> SERIES =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    /** Evenly spaced colours of viridis, whose lightness rises steadily, so that it also prints in grey. */
    private static final List<Integer> RAMP =
            List.of(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);

    private Palette() {}

    /** Returns the colour of a series, counted from 0. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** Returns the ramp's colour at a share from 0 to 1, as 0xRRGGBB. */
    public static int ramp(double share) {
        double at = Math.max(0, Math.min(1, share)) * (RAMP.size() - 1);
        int below = Math.min((int) at, RAMP.size() - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP.get(below) >> shift) & 0xff;
            int to = (RAMP.get(below + 1) >> shift) & 0xff;
            colour |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return colour;
    }

    /** Returns 0xRRGGBB as CSS writes it. */
    public static String hex(int colour) {
        return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }
}
