/** Live trapping: multi-catch traps, first-capture populations, dispersal and trap response. */
@NullMarked
package scr.plugin.robustdesign;

import org.jspecify.annotations.NullMarked;
