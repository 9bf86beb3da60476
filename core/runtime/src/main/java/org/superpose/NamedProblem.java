package org.superpose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;

/** A problem with where it came from. Do not implement this interface. */
public interface NamedProblem {
    Problem problem();

    /** Returns the name that it was opened by, with its family; {@code custom} for one made in code. */
    String id();

    /** Returns the family that opened it. */
    Optional<ProblemFamily> family();

    /** Returns the values of the family's options, defaults included. */
    Map<String, Object> options();

    /** Returns the files that its values depend on, as absolute paths. */
    List<Path> files();

    /** Returns a SHA-256 over the contents of those files. */
    String digest();

    /** Returns what the user should know about the reading, such as the layout that was assumed. */
    List<String> notes();
}
