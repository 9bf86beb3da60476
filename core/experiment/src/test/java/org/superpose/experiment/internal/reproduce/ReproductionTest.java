package org.superpose.experiment.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.Experiment;
import org.superpose.experiment.internal.ExperimentListener;

/** A stranger's jar ships the paper. With so small a shrink the sampler stays at the origin, so its results are known. */
class ReproductionTest {
    private static final String PLANS = """
            source: A <b>paper</b>
            quick: {runs: 2, tables: [1]}
            parts:
              - name: plain
                tables: [1]
                algorithms: [&still {id: sampler, label: still, parameters: {shrink: 1e-30}}]
              - {name: suite, tables: [2], algorithms: [*still], evaluations: 5, runs: 2, figures: error}
            """;
    private static final String TABLES = """
            table\talgorithm\tproblem\tevaluations\truns\tmean\tsd\tnote
            1\tstill\ttoy:sphere\t10\t3\t0.00\t0\t=cmd()
            1\tstill\ttoy:sphere\t20\t3\t0.5\t0.01
            1\tstill\ttoy:gain@3\t10\t3\t11.0\t0\timpossible: above the optimum </script>
            1\tstill\ttoy:walled\t10\t3\t0.25\t1
            1\tstill\ttoy:data\t10\t3\t0\t0
            2\tstill\ttoy:smooth\t\t\t0.00
            """;

    @TempDir
    Path folder;

    private int runsDone;

    private void ship(String plugin, String plans, String tables) throws IOException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Plugin-Id", plugin, "Plugin-Version", "0.1.0")
                .forEach(manifest.getMainAttributes()::putValue);
        Path file = Files.createDirectories(folder.resolve("plugins")).resolve(plugin + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, String> entry :
                    Map.of("yaml", plans, "tsv", tables).entrySet()) {
                jar.putNextEntry(new ZipEntry("META-INF/superpose/papers/mine." + entry.getKey()));
                jar.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private Ledger reproduce(Function<Paper, Selection> selection) throws IOException {
        ExperimentListener counter = new ExperimentListener() {
            @Override
            public void started(long stored, int missing) {
                runsDone += missing;
            }
        };
        try (Superpose superpose = Superpose.builder()
                .pluginFolder(folder.resolve("plugins"))
                .dataFolder(folder)
                .build()) {
            Paper paper = Papers.find(superpose.catalog(), "mine");
            return new Reproduction(superpose, paper, selection.apply(paper), 1)
                    .run(
                            (plan, into) -> new Experiment(superpose, plan)
                                    .listener(counter)
                                    .run(into),
                            folder.resolve("out"));
        }
    }

    @Test
    void everyRowGetsItsVerdictAndTextStaysText() throws IOException {
        ship("stranger", PLANS, TABLES);

        Ledger ledger = reproduce(paper -> Selection.ALL);

        assertThat(ledger.outcomes())
                .extracting(Outcome::verdict)
                .containsExactly(
                        Verdict.REPRODUCED,
                        Verdict.BETTER,
                        Verdict.IMPOSSIBLE,
                        Verdict.WORSE,
                        Verdict.NO_DATA,
                        Verdict.REPRODUCED);
        assertThat(ledger.tally())
                .isEqualTo("6 rows: 2 reproduced, 1 better, 1 worse, 1 impossible as printed, 1 no data.");
        assertThat(Files.readString(folder.resolve("out/reproduction.csv")))
                .contains("1,still,toy:gain@3,10,3,,11,0,3,10,10,10,0,mean,11,10,0.05,impossible as printed")
                .contains("3 of 3 runs infeasible", "toy/centre.txt is missing", ",'=cmd()");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("A &lt;b&gt;paper", "optimum &lt;/script&gt;", "href=\"suite/report.html\"");
    }

    @Test
    void aFullReproductionBuildsOnAQuickOne() throws IOException {
        ship("stranger", PLANS, TABLES);

        assertThat(reproduce(Paper::quick).tally()).endsWith("1 not run.");
        assertThat(runsDone).isEqualTo(4 * 2);
        reproduce(paper -> Selection.ALL);
        assertThat(runsDone).isEqualTo(4 * 3 + 2 * 2);
    }

    @Test
    void limitsLeaveRowsOut() throws IOException {
        ship("stranger", PLANS, TABLES);
        Selection small = new Selection(Optional.of(1L), Optional.empty(), Optional.of(10L), Optional.of(2L));

        assertThat(reproduce(paper -> small).outcomes())
                .extracting(outcome -> outcome.measured().runs())
                .containsExactly(1, 0, 0, 1, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: suite | name: ../up | line 7, column 12: each part needs a name",
                "figures: error | figures: eror | Did you mean 'error'?",
                "figures: error | compare: best | line 7: this row lacks the figure",
                "evaluations: 5 | tolerance: 5 | line 7: neither this row nor its part states 'evaluations'",
                "shrink | shrank | Did you mean 'shrink'?",
                "0.25 | 0,25 | line 5: 'mean' must be a number",
                "note | nite | Did you mean 'note'?",
                "'1\tstill\ttoy:data' | '9\tstill\ttoy:data' | line 6: no part has this row's table"
            })
    void aFaultyPaperIsRefusedBeforeAnyRun(String right, String wrong, String message) throws IOException {
        ship("stranger", PLANS.replace(right, wrong), TABLES.replace(right, wrong));

        assertThatThrownBy(() -> reproduce(paper -> Selection.ALL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("stranger.jar", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void twoPapersOfOneIdAreBothNamed() throws IOException {
        ship("one", PLANS, TABLES);
        ship("other", PLANS, TABLES);

        assertThatThrownBy(() -> reproduce(Paper::quick)).hasMessageContainingAll("one.jar", "other.jar");
    }

    @Test
    void anotherPageIsNotOverwritten() throws IOException {
        ship("stranger", PLANS, TABLES);
        Path page =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("report.html"), "mine");

        assertThatThrownBy(() -> reproduce(Paper::quick)).hasMessageContaining("would be overwritten");
        assertThat(page).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "OBJECTIVE, MINIMIZE, 55, 55",
        "ERROR, MINIMIZE, 55, 5",
        "PERCENT, MINIMIZE, 55, 10",
        "PERCENT, MAXIMIZE, 45, 10"
    })
    void figuresAreInTheTablesTerms(Measure.Kind kind, Sense sense, double objective, double expected) {
        assertThat(new Measure(kind, Optional.empty()).figure(objective, 50, sense))
                .isEqualTo(expected);
    }
}
