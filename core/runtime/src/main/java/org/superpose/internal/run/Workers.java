package org.superpose.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve, shared by its runs, their members and their batches.
 *
 * <p>Each thread has a number, so that it can own an evaluator; the caller is number 0. A thread that waits for a job
 * helps with that job and those inside it, and no other, so nesting can neither deadlock nor pile runs on one stack.
 * The JDK's pools offer neither fixed numbers nor a hand-over without allocation.
 */
final class Workers implements AutoCloseable {
    /** Waking a sleeping thread costs about this much, and the next batch often comes sooner. */
    private static final long SPIN_NANOS = 50_000;

    @FunctionalInterface
    interface Task {
        void run(int index, int worker);
    }

    /** A loop whose turns may run in parallel. It can be run again and again. */
    static final class Job {
        private final Task task;
        private @Nullable Job parent;
        private @Nullable Throwable failure;
        private int count;
        private int next;
        private volatile int finished;

        Job(Task task) {
            this.task = task;
        }

        private boolean isInside(Job outer) {
            return equals(outer) || (parent != null && parent.isInside(outer));
        }
    }

    private final Object lock = new Object();
    private final List<Job> open = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final @Nullable Job[] running;
    private final AtomicInteger changes = new AtomicInteger();
    private boolean closed;

    Workers(int size) {
        running = new Job[size];
    }

    int size() {
        return running.length;
    }

    /** Runs turns 0 to count - 1, and returns when all have ended. Throws what a turn threw. */
    void run(Job job, int count, int worker) {
        if (size() == 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                job.task.run(i, worker);
            }
            return;
        }
        publish(job, count, worker);
        work(job, worker);
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (job.failure instanceof Error error) {
            throw error;
        }
        if (job.failure != null) {
            throw new IllegalStateException(job.failure);
        }
    }

    private void publish(Job job, int count, int worker) {
        synchronized (lock) {
            job.parent = running[worker];
            job.failure = null;
            job.count = count;
            job.next = 0;
            job.finished = 0;
            open.add(job);
            int wanted = (int) Math.min(size() - 1L, (long) threads.size() + count - 1);
            while (threads.size() < wanted) {
                startThread(threads.size() + 1);
            }
            announceChange();
        }
    }

    private void startThread(int worker) {
        Thread thread = new Thread(() -> work(null, worker), "superpose-worker-" + worker);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    /** Takes turns until the awaited job has ended, or without one until the pool closes. */
    private void work(@Nullable Job awaited, int worker) {
        while (true) {
            Job job;
            int index = 0;
            int seen;
            synchronized (lock) {
                if (awaited == null ? closed : awaited.finished == awaited.count) {
                    return;
                }
                seen = changes.get();
                job = oldestInside(awaited);
                if (job != null) {
                    index = job.next++;
                    if (job.next == job.count) {
                        open.remove(job);
                    }
                }
            }
            if (job == null) {
                awaitChange(seen);
            } else {
                takeTurn(job, index, worker);
            }
        }
    }

    private @Nullable Job oldestInside(@Nullable Job awaited) {
        for (int i = 0; i < open.size(); i++) {
            if (awaited == null || open.get(i).isInside(awaited)) {
                return open.get(i);
            }
        }
        return null;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Written under the lock.
    private void takeTurn(Job job, int index, int worker) {
        Job outer = running[worker];
        running[worker] = job;
        Throwable failure = null;
        try {
            job.task.run(index, worker);
        } catch (Throwable thrown) {
            failure = thrown;
        }
        running[worker] = outer;
        synchronized (lock) {
            if (job.failure == null) {
                job.failure = failure;
            }
            if (++job.finished == job.count) {
                announceChange();
            }
        }
    }

    private void announceChange() {
        changes.incrementAndGet();
        lock.notifyAll();
    }

    private void awaitChange(int seen) {
        long start = System.nanoTime();
        while (changes.get() == seen && System.nanoTime() - start < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        // The runs watch the caller's interrupt flag and end by themselves, so it is kept set rather than waited out.
        synchronized (lock) {
            while (changes.get() == seen && !Thread.currentThread().isInterrupted()) {
                try {
                    lock.wait();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            announceChange();
        }
        threads.forEach(Threads::join);
    }
}
