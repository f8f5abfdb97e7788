/** Mortality as competing hazards, and dead recoveries. */
@NullMarked
package scr.plugin.hazards;

import org.jspecify.annotations.NullMarked;
