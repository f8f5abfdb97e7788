package scr.core.plugins;

/** Why a plugin cannot be used. It never leaves this package: the plugin is listed as failed instead. */
final class BrokenPlugin extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    BrokenPlugin(String reason, String remedy) {
        super(reason);
        this.reason = reason;
        this.remedy = remedy;
    }

    String reason() {
        return reason;
    }

    String remedy() {
        return remedy;
    }
}
