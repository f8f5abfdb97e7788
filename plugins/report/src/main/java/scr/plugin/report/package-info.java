/** The HTML report of a run. */
@NullMarked
package scr.plugin.report;

import org.jspecify.annotations.NullMarked;
