/** Getting started: {@code scr init} and {@code scr import}, which write a starter model. */
@NullMarked
package scr.app.start;

import org.jspecify.annotations.NullMarked;
