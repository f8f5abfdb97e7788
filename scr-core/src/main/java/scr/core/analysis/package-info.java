/** What is worked out from a finished run's draws and stored states: curves, checks of fit, regions and overlaps. */
@NullMarked
package scr.core.analysis;

import org.jspecify.annotations.NullMarked;
