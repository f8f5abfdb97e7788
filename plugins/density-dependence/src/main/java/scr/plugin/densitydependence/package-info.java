/** Survival and recruitment that depend on local density. */
@NullMarked
package scr.plugin.densitydependence;

import org.jspecify.annotations.NullMarked;
