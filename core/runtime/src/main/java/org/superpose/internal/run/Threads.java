package org.superpose.internal.run;

/** Waiting for a thread of ours to end, so that none outlives its solve. */
public final class Threads {
    private Threads() {}

    /** Waits for a thread that has been told to end. An interrupt is kept for the caller. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
