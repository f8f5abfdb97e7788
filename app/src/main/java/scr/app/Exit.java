package scr.app;

/** The exit codes of every command. */
public final class Exit {
    /** The command did what was asked. */
    public static final int DONE = 0;

    /** A fault in scr, in a plugin or in the machine. */
    public static final int FAULT = 1;

    /** Bad input or usage. */
    public static final int BAD_INPUT = 2;

    /** A run finished without converging; its results are written. */
    public static final int NOT_CONVERGED = 3;

    /** Stopped by Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private Exit() {}
}
