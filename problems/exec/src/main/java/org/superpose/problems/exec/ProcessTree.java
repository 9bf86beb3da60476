package org.superpose.problems.exec;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.superpose.api.problem.ObjectiveUnavailableException;

/**
 * A process and all that it starts. They are ended together, at the latest when the JVM shuts down.
 *
 * <p>A child whose parent has crashed is nobody's descendant any more. It is found through its {@link Sessions session},
 * or because it was seen earlier.
 */
final class ProcessTree {
    private static final Duration TIME_TO_TERMINATE = Duration.ofMillis(500);
    private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(5);
    private static final long NANOS_BETWEEN_LOOKS = 250_000_000;

    /** A process may start another while it is being killed, so the search is repeated. */
    private static final int MOST_SWEEPS = 50;

    private static final long NANOS_BETWEEN_SWEEPS = 2_000_000;

    private final Thread shutdownHook = new Thread(this::cutShort, "superpose-exec-shutdown");
    private final Set<ProcessHandle> seen = new HashSet<>();
    private @Nullable Process root;
    private long lastLook = System.nanoTime();
    private volatile @Nullable Instant cutAt;

    /** The hook waits for this method, so that no process can start behind its back. */
    synchronized Process start(ProcessBuilder builder) {
        String program = builder.command().get(0);
        try {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
            root = builder.command(Sessions.inNewSession(builder.command())).start();
            return root;
        } catch (IllegalStateException e) {
            throw shuttingDown();
        } catch (IOException e) {
            end();
            throw Executables.cannotStart(program, String.valueOf(e.getMessage()));
        }
    }

    /** Looks for children now and then. */
    synchronized void watch() {
        if (System.nanoTime() - lastLook > NANOS_BETWEEN_LOOKS) {
            look();
        }
    }

    synchronized void look() {
        seen.removeIf(process -> !Sessions.isRunning(process));
        if (root != null && root.isAlive()) {
            seen.add(root.toHandle());
            root.descendants().filter(Sessions::isRunning).forEach(seen::add);
        }
        lastLook = System.nanoTime();
    }

    /**
     * Tells whether the JVM's shutdown ended the process. That is no failure of the program, so its evaluation waits to
     * be cancelled, and ends the run itself only if that does not happen.
     */
    boolean wasCutShort() {
        Instant when = cutAt;
        if (when != null && Instant.now().isAfter(when.plus(TIME_TO_CANCEL))) {
            throw shuttingDown();
        }
        if (when != null) {
            LockSupport.parkNanos(NANOS_BETWEEN_SWEEPS);
        }
        return when != null;
    }

    private static ObjectiveUnavailableException shuttingDown() {
        return new ObjectiveUnavailableException("the program was stopped, because Java is shutting down.");
    }

    private void cutShort() {
        cutAt = Instant.now();
        end();
    }

    /** Asks all to terminate, and kills those that are left a moment later. */
    synchronized void end() {
        Process process = root;
        if (process != null && findAll(process)) {
            seen.forEach(ProcessHandle::destroy);
            long deadline = System.nanoTime() + TIME_TO_TERMINATE.toNanos();
            while (seen.stream().anyMatch(Sessions::isRunning) && System.nanoTime() - deadline < 0) {
                pause();
            }
            for (int sweep = 0; sweep < MOST_SWEEPS && findAll(process); sweep++) {
                seen.forEach(ProcessHandle::destroyForcibly);
                pause();
            }
        }
        root = null;
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException e) {
            // The JVM is shutting down, and the hook finds nothing left to do.
        }
    }

    /** Tells whether any process still runs. */
    private boolean findAll(Process process) {
        look();
        seen.addAll(Sessions.members(process));
        return !seen.isEmpty();
    }

    private static void pause() {
        Waiting.atMost(Duration.ofNanos(NANOS_BETWEEN_SWEEPS), TimeUnit.NANOSECONDS::sleep);
    }
}
