package org.superpose.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.space.RealSpace;

/** What every measurement has to hand: the distribution's real plugin jars, and the report. */
record Lab(Superpose superpose, Report report) {
    static final Path DISTRIBUTION = Path.of("app/target/superpose");

    static Superpose openDistribution() {
        return Superpose.builder()
                .classPath(null)
                .pluginFolder(DISTRIBUTION.resolve("plugins"))
                .build();
    }

    Problem open(BoxFunction box) {
        return Problem.minimize(RealSpace.box(box.dimension(), -box.bound(), box.bound()), box.function());
    }

    Problem open(String id) {
        return superpose.open(id).problem();
    }

    /** Opens text as a file of the family. */
    Problem open(String family, String suffix, String text) throws IOException {
        Path file = Files.createTempFile("superpose-benchmark", suffix);
        try {
            return open(family + ":" + Files.writeString(file, text));
        } finally {
            Files.delete(file);
        }
    }

    List<String> algorithms() {
        return superpose.catalog().all(Algorithm.class).stream()
                .map(algorithm -> algorithm.description().id())
                .sorted()
                .toList();
    }

    boolean canSearch(String algorithm, Problem problem) {
        return superpose
                .catalog()
                .get(Algorithm.class, algorithm)
                .spaces()
                .contains(problem.space().kind());
    }

    Contestant ours(String algorithm, Problem problem, long evaluations) {
        return ours(algorithm, problem, solve -> solve.evaluations(evaluations));
    }

    /** Returns one of our algorithms on one thread, as a user of the library runs it. */
    Contestant ours(String algorithm, Problem problem, UnaryOperator<Solve> settings) {
        return new Contestant("`" + algorithm + "`", seed -> {
            Result result = settings.apply(superpose
                            .solve(problem)
                            .algorithm(algorithm)
                            .seed(seed)
                            .threads(1))
                    .run();
            if (result.failure().isPresent()) {
                throw new IllegalStateException(
                        algorithm + " failed", result.failure().get());
            }
            return new Outcome(result.evaluations(), result.objective());
        });
    }
}
