/**
 * The extension point for samplers. Plugins implement {@code Sampler} and {@code Update}; the framework implements the
 * other interfaces, and may add methods to them.
 */
@NullMarked
package scr.api.sampling;

import org.jspecify.annotations.NullMarked;
