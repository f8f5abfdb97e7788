/** A read-only view of a finished run, and the extension point for plugins that write more files from it. */
@NullMarked
package scr.api.result;

import org.jspecify.annotations.NullMarked;
