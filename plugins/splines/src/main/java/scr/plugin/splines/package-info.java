/** Penalised splines in any formula. */
@NullMarked
package scr.plugin.splines;

import org.jspecify.annotations.NullMarked;
