/** HTML and SVG in which the text of users stays text. */
@NullMarked
package scr.support.html;

import org.jspecify.annotations.NullMarked;
