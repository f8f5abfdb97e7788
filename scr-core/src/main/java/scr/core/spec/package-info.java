/** The model file: TOML with the place of every key, changed in memory, and read through {@code Settings}. */
@NullMarked
package scr.core.spec;

import org.jspecify.annotations.NullMarked;
