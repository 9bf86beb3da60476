package org.superpose.internal.run;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** A thread that does a chore, sleeps as long as the chore says or until it is woken, and is gone once closed. */
final class Ticker implements AutoCloseable {
    private final Thread thread;
    private volatile boolean closed;

    /** The chore returns the nanoseconds until it is due again. */
    Ticker(String name, LongSupplier chore) {
        thread = new Thread(() -> repeat(chore), name);
        thread.setDaemon(true);
    }

    private void repeat(LongSupplier chore) {
        while (!closed) {
            LockSupport.parkNanos(chore.getAsLong());
        }
    }

    void start() {
        thread.start();
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        closed = true;
        // A wake-up can be used up by a chore that waits for something else, so it is repeated.
        while (thread.isAlive()) {
            wake();
            LockSupport.parkNanos(50_000);
        }
    }
}
