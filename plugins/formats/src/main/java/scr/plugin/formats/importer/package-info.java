/** Importers of other tools' files. Each fills an {@code ImportedStudy}, which makes the tidy tables. */
@NullMarked
package scr.plugin.formats.importer;

import org.jspecify.annotations.NullMarked;
