package scr.core.run;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Threads that take turns at the chains, so that three threads keep four chains level with none standing idle. */
final class ChainExecutor implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final ExecutorService pool;
    private final int chains;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();
    private volatile boolean abandoned;
    private boolean interrupted;

    /** One turn's work on a chain. */
    @FunctionalInterface
    interface Turn {
        /** Returns whether the chain needs another turn. */
        boolean take(int chain) throws IOException;
    }

    ChainExecutor(int threads, int chains) {
        this.chains = chains;
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "scr-chain");
            thread.setDaemon(true);
            workers.add(thread);
            return thread;
        });
    }

    /** Returns whether the turns under way should return at once, leaving their chains unfit to save. */
    boolean abandoned() {
        return abandoned;
    }

    /** Returns whether the waiting thread was interrupted. Closing sets its flag again. */
    boolean interrupted() {
        interrupted |= Thread.interrupted();
        return interrupted;
    }

    /**
     * Gives every chain turns until none needs another, and rethrows the first failure.
     *
     * @param giveUp asked a few times a second on the calling thread; true abandons the work
     */
    void run(Turn turn, BooleanSupplier giveUp) throws IOException {
        CountDownLatch unfinished = new CountDownLatch(chains);
        for (int chain = 0; chain < chains; chain++) {
            queue(turn, chain, unfinished);
        }
        while (!await(unfinished)) {
            if (giveUp.getAsBoolean()) {
                abandoned = true;
                // An update that takes long, such as one that tunes itself, looks for this.
                workers.forEach(Thread::interrupt);
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof IOException e) {
            throw e;
        } else if (thrown instanceof RuntimeException e) {
            throw e;
        } else if (thrown instanceof Error e) {
            throw e;
        } else if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    private void queue(Turn turn, int chain, CountDownLatch unfinished) {
        pool.execute(() -> {
            try {
                if (!abandoned && turn.take(chain)) {
                    queue(turn, chain, unfinished);
                    return;
                }
            } catch (Throwable e) { // Even an Error must reach the caller, who would otherwise wait for ever.
                failure.compareAndSet(null, e);
                abandoned = true;
            }
            unfinished.countDown();
        });
    }

    private boolean await(CountDownLatch unfinished) {
        try {
            return unfinished.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
            return false;
        }
    }

    /** Waits for the threads, so that none writes to a folder after its lock is released. */
    @Override
    public void close() {
        abandoned = true;
        pool.shutdown();
        try {
            interrupted();
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
