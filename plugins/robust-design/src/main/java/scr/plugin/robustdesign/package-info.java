/** Robust-design models. */
@NullMarked
package scr.plugin.robustdesign;

import org.jspecify.annotations.NullMarked;
