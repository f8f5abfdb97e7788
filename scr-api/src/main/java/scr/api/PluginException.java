package scr.api;

import org.jspecify.annotations.Nullable;

/**
 * A plugin threw an exception or gave an impossible number. The message names the plugin.
 *
 * @since 0.2.0
 */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates it. The cause is what the plugin threw; there is none if it gave a wrong number. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
