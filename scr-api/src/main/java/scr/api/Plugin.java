package scr.api;

import java.util.List;

/**
 * The service that a plugin jar provides, in {@code module-info.java} and in {@code META-INF/services}.
 *
 * <p>The jar's manifest gives the plugin's id, its version and the versions it needs.
 *
 * @since 0.1.0
 */
public interface Plugin {
    /** Returns this plugin's extensions, in a fixed order. */
    List<Extension> extensions();
}
