/** Summaries and convergence diagnostics of draws, which are given as one array per chain, all of one length. */
@NullMarked
package scr.core.stats;

import org.jspecify.annotations.NullMarked;
