/** Finds a study's sessions, and summarises its captures. */
@NullMarked
package scr.plugin.fielddata;

import org.jspecify.annotations.NullMarked;
