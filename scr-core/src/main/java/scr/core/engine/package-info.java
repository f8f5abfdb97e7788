/** One chain's state and arithmetic: lives, parameters, the pricing of changes to either, and forward simulation. */
@NullMarked
package scr.core.engine;

import org.jspecify.annotations.NullMarked;
