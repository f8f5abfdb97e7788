/** Pieces of model parts: capture tables, quadrature over centres, and the graph of inputs. */
@NullMarked
package scr.support.model;

import org.jspecify.annotations.NullMarked;
