package dev.dualcam.service.http;

import dev.dualcam.common.Threads;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/**
 * A thread for each client, up to a limit. When all are taken, those that have made no progress for a while give way,
 * so that clients who stopped reading or never finished asking cannot lock the others out.
 */
final class ClientThreads implements Executor {
    private final int limit;
    private final long patienceNanos;
    private final Map<Thread, Long> lastProgress = new ConcurrentHashMap<>();

    ClientThreads(int limit, Duration patience) {
        this.limit = limit;
        this.patienceNanos = patience.toNanos();
    }

    /** The server closes the connection of a request that is rejected. */
    @Override
    public void execute(Runnable request) {
        if (lastProgress.size() >= limit) {
            long now = System.nanoTime();
            lastProgress.forEach((thread, nanos) -> {
                if (now - nanos > patienceNanos) {
                    dismiss(thread);
                }
            });
        }
        if (lastProgress.size() >= limit) {
            throw new RejectedExecutionException("too many clients");
        }
        Thread thread = Threads.daemons("web client").newThread(() -> {
            try {
                request.run();
            } finally {
                lastProgress.remove(Thread.currentThread());
            }
        });
        lastProgress.put(thread, System.nanoTime());
        thread.start();
    }

    /** Called by a client's thread when it has sent something. */
    void madeProgress() {
        lastProgress.replace(Thread.currentThread(), System.nanoTime());
    }

    void dismissAll() {
        lastProgress.keySet().forEach(this::dismiss);
    }

    /** An interrupt closes the channel that the thread is blocked on. */
    private void dismiss(Thread thread) {
        lastProgress.remove(thread);
        thread.interrupt();
    }
}
