package org.superpose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.internal.Digests;
import org.superpose.internal.problem.OpenedProblem;

class JournalTest {
    private final AtomicInteger calls = new AtomicInteger();
    private final Problem problem = Problem.minimize(RealSpace.box(2, -1, 1), x -> {
                calls.incrementAndGet();
                if (x[1] > 0.8) {
                    throw new IllegalStateException("diverged");
                }
                return x[1] < -0.8 ? Double.NaN : x[0];
            })
            .subjectTo(x -> x[0] > 0 ? Double.NEGATIVE_INFINITY : -x[0]);
    private final Superpose superpose = Scripts.running(Scripts::randomBatches);

    @TempDir
    Path folder;

    private Path journal() {
        return folder.resolve("run.jsonl");
    }

    private Result run(int budget) {
        calls.set(0);
        return superpose
                .solve(problem)
                .evaluations(budget)
                .journal(journal())
                .threads(2)
                .run();
    }

    @Test
    void aLargerBudgetReusesTheSeedAndTheValues() {
        long seed = run(60).seed();
        Result resumed = run(100);
        assertThat(calls).hasValue(40);
        Result whole = superpose.solve(problem).evaluations(100).seed(seed).run();
        assertThat(resumed.trace()).isEqualTo(whole.trace());
        assertThat(resumed.failedEvaluations()).isEqualTo(whole.failedEvaluations());
    }

    @Test
    void tornAndDamagedLinesAreRedone() throws IOException {
        Result first = run(20);
        List<String> lines = new ArrayList<>(Files.readAllLines(journal()));
        lines.set(5, "{\"x\":[0.1,");
        String text = "\uFEFF" + String.join("\r\n", lines);
        Files.writeString(journal(), text.substring(0, text.length() - 9));
        Result again = run(20);
        assertThat(calls).hasValue(2);
        assertThat(again.trace()).isEqualTo(first.trace());
        assertThat(again.warnings()).anyMatch(warning -> warning.contains("line 6"));
        run(20);
        assertThat(calls).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    my notes                            | no journal
                    {"format":1,"runs":[]}              | no journal
                    {"format":2,"kind":"journal"}       | format 2
                    {"format":1,"kind":"journal","problem":"pfsp:ta001"} | another problem, pfsp:ta001
                    """)
    void anotherFileIsRefusedAndLeftAsItIs(String line, String cause) throws IOException {
        Files.writeString(journal(), line + "\nrest");
        assertThatThrownBy(() -> run(5)).isInstanceOf(InputException.class).hasMessageContaining(cause);
        assertThat(journal()).hasContent(line + "\nrest");
    }

    @Test
    void aChangedFileIsRefusedUntilTheUserAcceptsIt() throws IOException {
        Path model = Files.writeString(folder.resolve("model.txt"), "one");
        NamedProblem named = new OpenedProblem(
                problem, "own:model.txt", Optional.empty(), Map.of(), List.of(model), List.of(), Digests::of);
        Supplier<Solve> solve = () -> superpose.solve(named).evaluations(10).journal(journal());
        solve.get().run();
        Files.writeString(model, "two");
        assertThatThrownBy(() -> solve.get().run())
                .hasMessageContainingAll("model.txt has changed", "--accept-changes");
        solve.get().acceptChanges().run();
        solve.get().run();
        assertThat(calls).hasValue(10);
    }

    @Test
    void twoRunsCannotShareAJournal() {
        Problem nested = Problem.minimize(RealSpace.box(1, 0, 1), x -> run(1).objective());
        assertThat(superpose
                        .solve(nested)
                        .evaluations(1)
                        .journal(journal())
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("another run is using it");
    }
}
