package org.superpose.experiment.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/**
 * Every algorithm on every problem, so many times. Nothing in it has been checked against the catalog yet.
 *
 * @param name the title of its report
 * @param seed that of the first run; if empty, the folder's or a drawn one
 * @param folder what the problems' file names are relative to
 */
public record Plan(
        String name,
        List<PlannedAlgorithm> algorithms,
        List<PlannedProblem> problems,
        int runs,
        OptionalLong seed,
        Path folder) {
    /** The most runs of one experiment, over all algorithms and problems. */
    public static final int MOST_RUNS = 10_000_000;

    public Plan {
        algorithms = List.copyOf(algorithms);
        problems = List.copyOf(problems);
    }

    /** Returns a plan whose files are relative to the working directory. */
    public static Plan of(
            String name, List<PlannedAlgorithm> algorithms, List<PlannedProblem> problems, int runs, long seed) {
        return new Plan(name, algorithms, problems, runs, OptionalLong.of(seed), Path.of(""));
    }
}
