/** Model comparison: information criteria of finished runs on the same data. */
@NullMarked
package scr.plugin.compare;

import org.jspecify.annotations.NullMarked;
