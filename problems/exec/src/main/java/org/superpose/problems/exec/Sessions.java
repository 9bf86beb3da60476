package org.superpose.problems.exec;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * On Linux, each program leads a session of its own. Its children stay in that session when it dies, and a Ctrl-C at the
 * terminal reaches only the JVM, which cancels the evaluation rather than counting a crash. Elsewhere this does nothing.
 */
final class Sessions {
    private static final Path PROC = Path.of("/proc");
    private static final Optional<Path> SETSID =
            Files.exists(PROC.resolve("self/stat")) ? Executables.onSearchPath("setsid", PROC) : Optional.empty();

    /** What {@code /proc/PID/stat} says of a process. */
    private record Status(boolean zombie, long session) {}

    private Sessions() {}

    /** {@code setsid} replaces itself with the program, so the process's id is also its session's. */
    static List<String> inNewSession(List<String> command) {
        return Stream.concat(SETSID.map(Path::toString).stream(), command.stream())
                .toList();
    }

    /** Returns the running processes of the session that this one leads or led. */
    static List<ProcessHandle> members(Process leader) {
        // An id is given out again only when its session is empty.
        boolean idReused = ProcessHandle.of(leader.pid())
                .filter(now -> !leader.isAlive() && now.isAlive())
                .isPresent();
        String[] entries = SETSID.isEmpty() || idReused ? null : PROC.toFile().list();
        return Stream.ofNullable(entries)
                .flatMap(Arrays::stream)
                .filter(name -> Character.isDigit(name.charAt(0)))
                .map(Long::valueOf)
                .filter(pid -> status(pid)
                        .filter(new Status(false, leader.pid())::equals)
                        .isPresent())
                .flatMap(pid -> ProcessHandle.of(pid).stream())
                .toList();
    }

    /** Java takes a process for alive until it is collected, which in a container may be never. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && status(process.pid()).filter(Status::zombie).isEmpty();
    }

    private static Optional<Status> status(long pid) {
        try (InputStream in = new FileInputStream(PROC + "/" + pid + "/stat")) {
            String line = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            // After the name in brackets come the state, the parent, the group and the session.
            String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length < 5
                    ? Optional.empty()
                    : Optional.of(new Status(fields[0].equals("Z"), Long.parseLong(fields[3])));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
