package scr.app;

import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C, or a scheduler's SIGTERM, into a request to stop, and holds the exit until the work has stopped. */
final class Interruption {
    private static final long PATIENCE_SECONDS = 10;

    private final Thread hook = new Thread(this::hold, "scr-interruption");
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean requested;

    private Interruption() {}

    /** Work that throws a {@link CancellationException} soon after it is asked to stop. */
    @FunctionalInterface
    interface Work<E extends Exception> {
        /** Does the work, and returns an exit code. */
        int run(BooleanSupplier stopRequested) throws E;
    }

    /** Runs some work and returns its exit code; if it was stopped, says so and returns {@link Exit#INTERRUPTED}. */
    static <E extends Exception> int allow(PrintWriter err, Work<E> work) throws E {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        try {
            return work.run(() -> interruption.requested);
        } catch (CancellationException e) {
            err.println(e.getMessage()); // Here, because the process ends as soon as the exit is released.
            return Exit.INTERRUPTED;
        } finally {
            interruption.release();
        }
    }

    private void hold() {
        requested = true;
        try {
            stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void release() {
        stopped.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            requested = true;
        }
    }
}
