package scr.core.engine;

/** A plugin gave something impossible, such as NaN for a log density. It stops the run. */
public final class PluginFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Class<?> culprit;

    /** Blames a part; {@code what} continues a sentence that begins with its class. */
    public PluginFault(Object part, String what) {
        super(part.getClass().getName() + " " + what);
        culprit = part.getClass();
    }

    /** Returns the class of the part at fault, from which its plugin can be named. */
    public Class<?> culprit() {
        return culprit;
    }
}
