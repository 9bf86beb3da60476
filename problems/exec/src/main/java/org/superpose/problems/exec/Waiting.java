package org.superpose.problems.exec;

import java.time.Duration;

/** Short waits for cleaning up, which must also be done on a thread that was interrupted. */
final class Waiting {
    interface Wait {
        void forNanos(long nanos) throws InterruptedException;
    }

    private Waiting() {}

    /** An earlier interrupt is kept for the caller; only a further one cuts the wait short. */
    static void atMost(Duration limit, Wait wait) {
        boolean interrupted = Thread.interrupted();
        try {
            wait.forNanos(limit.toNanos());
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
