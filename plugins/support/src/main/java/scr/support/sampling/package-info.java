/** Pieces of samplers: Newton steps, step sizes and autocorrelation times. */
@NullMarked
package scr.support.sampling;

import org.jspecify.annotations.NullMarked;
