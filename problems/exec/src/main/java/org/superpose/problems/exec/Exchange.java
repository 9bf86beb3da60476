package org.superpose.problems.exec;

import java.util.Optional;

/** One process, and the way in which it is asked for values. */
interface Exchange {
    /** How long {@link #poll} waits, and so how late a time-out or the end of the run may be noticed. */
    long POLL_MILLIS = 10;

    Child child();

    /** Hands over a point without waiting. */
    void send(double[] x);

    /**
     * Waits a moment for the reply.
     *
     * @throws Fault if none will come
     */
    Optional<Reply> poll() throws InterruptedException;
}
