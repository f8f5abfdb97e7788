/** What follows from every fit: maps, curves, checks of fit, abundance by region and the seen animals' draws. */
@NullMarked
package scr.plugin.summaries;

import org.jspecify.annotations.NullMarked;
