/** Tables as people save them: delimited text and workbooks. */
@NullMarked
package scr.plugin.formats.table;

import org.jspecify.annotations.NullMarked;
