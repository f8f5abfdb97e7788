/** Finds plugins, checks their manifests, gives each outside jar a module layer, and lists their extensions. */
@NullMarked
package scr.core.plugins;

import org.jspecify.annotations.NullMarked;
