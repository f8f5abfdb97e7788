/** Projects a fitted open population into future sessions. */
@NullMarked
package scr.core.forecast;

import org.jspecify.annotations.NullMarked;
