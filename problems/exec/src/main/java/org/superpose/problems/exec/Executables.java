package org.superpose.problems.exec;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.superpose.api.problem.ObjectiveUnavailableException;

/** Finds a program as a shell would, and says what is wrong if there is none. */
final class Executables {
    private static final List<String> ENDINGS = File.separatorChar == '\\' ? List.of("", ".exe") : List.of("");

    private Executables() {}

    /** Looks for a bare name on the search path, and for any other from the folder. */
    static Path locate(String name, Path folder) {
        Optional<Path> local = resolve(folder, name).filter(Files::isRegularFile);
        if (name.contains("/") || name.contains(File.separator)) {
            String cause =
                    local.isPresent() ? "it is not executable (chmod +x)." : "no such file, seen from " + folder + ".";
            return local.filter(Files::isExecutable).orElseThrow(() -> cannotStart(name, cause));
        }
        return onSearchPath(name, folder)
                .orElseThrow(() -> cannotStart(name, "it is not on the PATH." + hint(name, local.isPresent())));
    }

    private static String hint(String name, boolean liesInFolder) {
        if (liesInFolder) {
            return " For the file of that name, write ./" + name;
        }
        return name.contains(" ") ? " Put commas between the program and its arguments." : "";
    }

    static Optional<Path> onSearchPath(String name, Path folder) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(entry -> resolve(folder, entry).stream())
                .flatMap(entry -> ENDINGS.stream().flatMap(ending -> resolve(entry, name + ending).stream()))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Returns nothing for text that cannot be a path. */
    static Optional<Path> resolve(Path folder, String text) {
        try {
            return Optional.of(folder.resolve(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    static ObjectiveUnavailableException cannotStart(String name, String cause) {
        return new ObjectiveUnavailableException("cannot start '" + name + "': " + cause);
    }
}
