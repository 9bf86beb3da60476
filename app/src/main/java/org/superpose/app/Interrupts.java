package org.superpose.app;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Ctrl-C asks a command to stop, and the process lives until the command has shown what it has. */
final class Interrupts {
    private static final int SECONDS_TO_FINISH = 20;
    private static final CountDownLatch FINISHED = new CountDownLatch(1);
    private static final AtomicReference<@Nullable Runnable> STOP = new AtomicReference<>();

    private Interrupts() {}

    /** After Ctrl-C or a termination signal, the exit status is the signal's: 130 for Ctrl-C. */
    static void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(Interrupts::stopAndWait, "superpose-interrupt"));
    }

    /** Sets how the command is asked to stop. */
    static void onInterrupt(Runnable stop) {
        STOP.set(stop);
    }

    private static void stopAndWait() {
        Runnable stop = STOP.get();
        if (stop != null && FINISHED.getCount() > 0) {
            stop.run();
            try {
                FINISHED.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    static void exit(int status) {
        FINISHED.countDown();
        System.exit(status);
    }
}
