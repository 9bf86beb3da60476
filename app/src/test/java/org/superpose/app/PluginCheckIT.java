package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.superpose.testkit.internal.PluginJar;

class PluginCheckIT {
    private static final String FAMILY = """
            @Extension class Family implements ProblemFamily {
                public Description description() { return Description.of("mine", ""); }
                public List<String> names() { return List.of(%s); }
                public Problem open(ProblemRequest request) {
                    int size = request.file().map(file -> (int) file.toFile().length())
                            .orElseGet(() -> request.dimension().orElseThrow(request::unknownName));
                    return new Problem() {
                        public Space space() { return new PermutationSpace(size); }
                        public Evaluator newEvaluator() { return (point, evaluation) -> point.order()[0]; }
                        public Optional<ReorderPricer> newReorderPricer() {
                            return Optional.of(new ReorderPricer() {
                                public void reset(int[] order) {}
                                public double price(int[] order, int from, int to, Evaluation unused) { return order[%s]; }
                            });
                        }
                    };
                }
            }""";
    private static final String MOVE = """
            @Extension class Mover implements MoveOperator {
                public Description description() { return Description.of("mine", ""); }
                public Set<SpaceKind> spaces() { return Set.of(SpaceKind.%s); }
                public Move newMove(Space space, Parameters parameters) { return (point, step, random) -> { %s }; }
            }""";
    private static final String ONLY_REAL = "public Set<SpaceKind> spaces() { return Set.of(SpaceKind.REAL); }";

    @TempDir
    Path folder;

    private Path jar(String source) throws IOException {
        return PluginJar.of("mine").compiling("mine", source).writeTo(folder.resolve("mine.jar"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "a random source of its own",
                        PluginJar.algorithm(
                                "mine",
                                ONLY_REAL,
                                "run.space().randomize(solution.point(), new Random()); run.evaluate(solution);")),
                Arguments.of(
                        "outside the box",
                        PluginJar.algorithm("mine", ONLY_REAL, "solution.reals()[0] += 1; run.evaluate(solution);")),
                Arguments.of("an incremental price is wrong", FAMILY.formatted("\"first\"", "from")),
                Arguments.of(
                        "no permutation",
                        MOVE.formatted("PERMUTATION", "point.order()[random.nextInt(space.size())] = 0;")),
                Arguments.of("outside the box", MOVE.formatted("REAL", "point.reals()[0] += step;")),
                Arguments.of("behind a worse feasible one", """
                        @Extension class Handler implements ConstraintHandler {
                            public Description description() { return Description.of("mine", ""); }
                            public Fitness newFitness(Parameters parameters) { return solution -> -solution.objective(); }
                        }"""),
                Arguments.of("does not load", PluginJar.algorithm("mine", "int broken = 1 / 0;")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void saysWhatAPluginBreaks(String complaint, String source) throws IOException {
        Cli.Outcome outcome = Cli.run("plugin check", jar(source));
        assertThat(outcome.out()).contains("FAILED", complaint).doesNotContain("\tat ");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void passesASoundPluginAlsoOneThatIsInstalled() throws IOException {
        Path installed = Cli.distribution().resolve("plugins/moves.jar");
        for (Path jar : List.of(jar(PluginJar.algorithm("mine", "")), installed)) {
            Cli.Outcome outcome = Cli.run("plugin check", jar);
            assertThat(outcome.out()).contains("passed all").doesNotContain("FAILED");
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.status()).isZero();
        }
    }

    @Test
    void triesAFamilyOnTheGivenFile() throws IOException {
        Path file = Files.writeString(folder.resolve("my file.txt"), "12345");
        Path wrong = jar(FAMILY.formatted("", "from"));
        assertThat(Cli.run("plugin check", wrong).out()).contains("not checked", "--problem");
        assertThat(Cli.run("plugin check", wrong, "--problem", file).status()).isEqualTo(1);
        Cli.run("plugin check", wrong, "--problem", "mine:absent").isRefusedWith("absent");

        Path right = jar(FAMILY.formatted("", "0"));
        assertThat(Cli.run("plugin check", right, "--problem", "mine:" + file).out())
                .contains("passed all");
    }

    @Test
    void refusesWhatIsNoPlugin() throws IOException {
        Cli.run("plugin check absent.jar").isRefusedWith("absent.jar", "no such file");
        Cli.run("plugin check", folder).isRefusedWith("no jar");
        Cli.run("plugin check", Files.writeString(folder.resolve("torn.jar"), "PK"))
                .isRefusedWith("torn.jar", "torn or no jar");
        Cli.run("plugin chek").isRefusedWith("Did you mean 'check'");
    }
}
