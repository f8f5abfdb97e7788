/** The command line. */
@NullMarked
package scr.app;

import org.jspecify.annotations.NullMarked;
