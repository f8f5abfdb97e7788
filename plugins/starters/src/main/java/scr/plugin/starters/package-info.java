/** Writes first files: a starter model for some tables or an import, and the project of a new plugin. */
@NullMarked
package scr.plugin.starters;

import org.jspecify.annotations.NullMarked;
