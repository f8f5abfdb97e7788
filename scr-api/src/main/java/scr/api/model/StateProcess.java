package scr.api.model;

import scr.api.Extension;

/**
 * The extension point for {@code [movement]}: where centres are, and how they move.
 *
 * @since 0.1.0
 */
public interface StateProcess extends Extension {
    /** Creates the movement of one chain, given where animals settle. */
    Movement create(Context context, Intensity intensity);
}
