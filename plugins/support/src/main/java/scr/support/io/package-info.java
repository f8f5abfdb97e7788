/** Files that are written whole or not at all. */
@NullMarked
package scr.support.io;

import org.jspecify.annotations.NullMarked;
