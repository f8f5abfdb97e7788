/** Runs analyses, and lends them the means to simulate and fit. */
@NullMarked
package scr.core.analysis;

import org.jspecify.annotations.NullMarked;
