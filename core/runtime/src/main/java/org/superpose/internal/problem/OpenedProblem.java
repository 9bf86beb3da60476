package org.superpose.internal.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.superpose.NamedProblem;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.internal.Digests;

/**
 * A problem with where it came from.
 *
 * @param digester gives the digest of one file
 */
public record OpenedProblem(
        Problem problem,
        String id,
        Optional<ProblemFamily> family,
        Map<String, Object> options,
        List<Path> files,
        List<String> notes,
        Function<Path, String> digester)
        implements NamedProblem {

    public static NamedProblem unnamed(Problem problem) {
        return new OpenedProblem(problem, "custom", Optional.empty(), Map.of(), List.of(), List.of(), Digests::of);
    }

    @Override
    public String digest() {
        return Digests.ofText(files.stream().map(digester).collect(Collectors.joining(" ")));
    }
}
