/** Projects a fitted open population into future sessions. */
@NullMarked
package scr.plugin.forecast;

import org.jspecify.annotations.NullMarked;
