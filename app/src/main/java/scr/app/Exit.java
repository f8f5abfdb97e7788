package scr.app;

/** The exit codes of every command. */
final class Exit {
    /** The command did what was asked. */
    static final int DONE = 0;

    /** A fault in scr, in a plugin or in the machine. */
    static final int FAULT = 1;

    /** Bad input or usage. */
    static final int BAD_INPUT = 2;

    /** A run finished without converging; its results are written. */
    static final int NOT_CONVERGED = 3;

    /** Stopped by Ctrl-C. */
    static final int INTERRUPTED = 130;

    private Exit() {}
}
