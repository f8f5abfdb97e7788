/** Predictions from a fit: rates at chosen covariate values, contrasts, home ranges and abundance in regions. */
@NullMarked
package scr.plugin.predict;

import org.jspecify.annotations.NullMarked;
