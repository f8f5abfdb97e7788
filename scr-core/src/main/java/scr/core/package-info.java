/** The library API, for programs that embed scr. Start with {@link scr.core.Scr}. */
@NullMarked
package scr.core;

import org.jspecify.annotations.NullMarked;
