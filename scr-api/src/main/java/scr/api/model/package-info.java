/**
 * The extension points for model parts, and the types that they use.
 *
 * <p>The joint density is a sum of {@link scr.api.model.Factor}s over {@link scr.api.model.Parameter}s and {@link
 * scr.api.model.Life lives}. Each part gives a log density and can draw from it. Parts are created anew for every
 * chain and used by one thread at a time, so they may keep scratch arrays. Sessions and occasions are counted from 0.
 *
 * <p>Plugins implement the extension points and the parts that those create. The framework implements {@code Context},
 * {@code Settings}, {@code Sessions}, {@code Life}, {@code Lives}, {@code Parameter} and {@code Predictor}, and may
 * add methods to them.
 */
@NullMarked
package scr.api.model;

import org.jspecify.annotations.NullMarked;
