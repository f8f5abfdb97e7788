/** Numbers, labels and tables as people read them. */
@NullMarked
package scr.support.text;

import org.jspecify.annotations.NullMarked;
