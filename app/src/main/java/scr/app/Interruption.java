package scr.app;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or a scheduler's SIGTERM, into a request to stop, and holds the exit until the work has stopped. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 10;

    private final Thread hook = new Thread(this::hold, "scr-interruption");
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean requested;

    private Interruption() {}

    /** Starts to listen, until closed. */
    public static Interruption listen() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        return interruption;
    }

    /** Returns whether the user asked to stop. */
    public boolean requested() {
        return requested;
    }

    private void hold() {
        requested = true;
        try {
            stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        stopped.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            requested = true;
        }
    }
}
