/** Summaries of draws, random numbers and the normal distribution. */
@NullMarked
package scr.support.stats;

import org.jspecify.annotations.NullMarked;
