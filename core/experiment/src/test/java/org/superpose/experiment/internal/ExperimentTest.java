package org.superpose.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.plan.Budget;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.store.Store;
import org.superpose.experiment.internal.store.StoredRun;

class ExperimentTest {
    private static final String PLAN = """
            algorithms: [sampler, {id: sampler, label: near, parameters: {shrink: 0.1}}]
            problems: [toy:smooth@3]
            runs: 3
            evaluations: 10*D
            seed: 7
            """;

    private Lab lab;

    @BeforeEach
    void makeLab(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void aRunIsTheSolveWithItsSeed() {
        StoredRun third = lab.run(PLAN).sample("near", "toy:gain@3").runs().get(2);
        try (Superpose superpose = Superpose.create()) {
            Result alone = superpose
                    .solve("toy:gain@3")
                    .algorithm("sampler")
                    .parameter("shrink", 0.1)
                    .evaluations(30)
                    .seed(9)
                    .run();
            assertThat(third.objective()).isEqualTo(alone.objective());
            assertThat(lab.runs().lines())
                    .hasSize(13)
                    .startsWith("algorithm,problem,seed,objective,feasible,evaluations")
                    .endsWith("near,toy:gain@3,9," + Numbers.exact(alone.objective()) + ",true,30");
        }
    }

    @Test
    void aPlanMayBeBuiltInCode() {
        Plan plan = Plan.of(
                "code",
                List.of(PlannedAlgorithm.of("sampler")),
                List.of(PlannedProblem.of("toy:sphere", Budget.ofEvaluations(5))),
                2,
                1);
        try (Superpose superpose = Superpose.create()) {
            assertThat(new Experiment(superpose, plan)
                            .run(lab.out)
                            .sample("sampler", "toy:sphere")
                            .meanEvaluations())
                    .isEqualTo(5);
        }
    }

    @Test
    void onlyWhatIsMissingIsRun() {
        lab.run(PLAN);
        lab.run(PLAN.replace("near", "renamed"));
        assertThat(lab.missing).isZero();
        lab.run(PLAN.replace("runs: 3", "runs: 4"));
        assertThat(lab.missing).isEqualTo(4);
        lab.run(PLAN.replace("[sampler,", "[sampler, {id: sampler, label: third, parameters: {shrink: 0.5}},"));
        assertThat(lab.missing).isEqualTo(6);
        assertThat(lab.runs().lines()).hasSize(1 + 18);
        assertThat(lab.warnings).isEmpty();
    }

    @Test
    void aDrawnSeedIsKeptEvenIfThePlanFileIsLost() {
        String unseeded = PLAN.replace("seed: 7", "");
        lab.run(unseeded);
        String first = lab.runs();
        lab.run(unseeded);
        assertThat(lab.runs()).isEqualTo(first);
        lab.write("out/" + Store.MANIFEST, "{\"form");
        lab.run(unseeded);
        assertThat(lab.runs()).isEqualTo(first);
        assertThat(lab.warnings).singleElement().asString().contains("experiment.json is damaged");
    }

    @Test
    void changedSettingsAreRedoneAndTheOldRecordsKept() {
        lab.run(PLAN);
        String first = lab.runs();
        lab.run(PLAN.replace("0.1", "0.2"));
        assertThat(lab.warnings)
                .containsExactly(
                        "the parameter shrink changed from 0.1 to 0.2: redoing 6 runs. The old records are kept.");
        assertThat(lab.runs()).isNotEqualTo(first).hasLineCount(13);
        lab.run(PLAN);
        assertThat(lab.missing).isZero();
        assertThat(lab.runs()).isEqualTo(first);
    }

    @Test
    void anEditedFileOrARebuiltPluginIsRedone() throws IOException {
        String plan = "{algorithms: [sampler, stranger], problems: [toy:a.txt, toy:sphere], runs: 1, evaluations: 5}";
        lab.host.pluginFolder(lab.folder.resolve("plugins"));
        Toys.pluginJar(lab.folder.resolve("plugins"), "first");
        lab.write("a.txt", "0.1");
        lab.run(plan);

        lab.write("a.txt", "0.2");
        lab.run(plan);
        assertThat(lab.warnings).singleElement().asString().contains("the file of toy:a.txt changed", "redoing 2 runs");

        Toys.pluginJar(lab.folder.resolve("plugins"), "second");
        lab.run(plan);
        assertThat(lab.warnings)
                .singleElement()
                .asString()
                .contains("the plugin stranger changed from 1.0.0", "redoing 2 runs");
        assertThat(lab.records()).hasSize(8);
    }

    @Test
    void aTornLastRecordIsDroppedAndDamageIsNamed() {
        lab.run(PLAN);
        String whole = lab.runs();
        List<String> records = new ArrayList<>(lab.records());
        records.set(4, records.get(4).replace("\"objective\":", "\"objective\":1"));
        records.set(11, records.get(11).substring(0, 100));
        lab.write("out/" + Store.RECORDS, String.join("\n", records));

        assertThat(Experiment.report(lab.out, lab).missingRuns()).isEqualTo(2);
        assertThat(lab.output("report.html")).contains("it lacks 2 runs of 12");
        lab.run(PLAN);
        assertThat(lab.missing).isEqualTo(2);
        assertThat(lab.warnings)
                .hasSize(2)
                .anyMatch(text -> text.contains("results.jsonl, line 5:"))
                .anyMatch(text -> text.contains("torn"));
        assertThat(lab.runs()).isEqualTo(whole);
    }

    @Test
    void aLaterFormatIsRefused() {
        lab.run(PLAN);
        lab.write("out/" + Store.MANIFEST, "{\"format\": 2}");
        assertThatThrownBy(() -> lab.run(PLAN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("newer Superpose");
    }

    @Test
    void aFailingRunIsRecordedAndTheRestGoOn() {
        String plan =
                "{algorithms: [{id: sampler, parameters: {risk: 0.5}}], problems: [toy:sphere], runs: 10, evaluations: 5, seed: 1}";
        Sample sample = lab.run(plan).samples().get(0);
        assertThat(sample.failedRuns()).isBetween(1, 9).isEqualTo(10 - sample.feasibleRuns());
        assertThat(lab.warnings).singleElement().asString().contains("sampler on toy:sphere with seed", "bad luck");
        assertThat(lab.runs()).contains(",,false,0\n");

        lab.run(plan);
        assertThat(lab.missing).isZero();
        lab.run(plan, Experiment::retryFailed);
        assertThat(lab.missing).isEqualTo(sample.failedRuns());
        assertThat(lab.runs()).hasLineCount(11);
    }

    @Test
    void aCancelledExperimentResumesToTheSameResults(@TempDir Path elsewhere) {
        Consumer<Experiment> cancelAtFive = experiment -> experiment.threads(1).listener(new ExperimentListener() {
            @Override
            public void progress(int done, int missing) {
                if (done == 5) {
                    experiment.cancel();
                }
            }
        });
        assertThatThrownBy(() -> lab.run(PLAN, cancelAtFive))
                .isInstanceOf(ExperimentException.class)
                .hasMessageContaining("interrupted");
        lab.run(PLAN, experiment -> experiment.threads(3));
        Lab unbroken = new Lab(elsewhere);
        unbroken.run(PLAN);
        assertThat(lab.missing).isEqualTo(7);
        assertThat(lab.runs()).isEqualTo(unbroken.runs());
    }

    @Test
    void aFolderInUseIsRefused() throws IOException {
        lab.run(PLAN);
        try (Store held = Store.open(lab.out, lab::warning)) {
            assertThatThrownBy(() -> lab.run(PLAN))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("in use");
            assertThat(held.leastSeed()).contains(7L);
        }
    }

    @Test
    void aUsersOwnFilesAreNotOverwritten() {
        lab.write("out/runs.csv", "mine");
        assertThatThrownBy(() -> lab.run(PLAN)).hasMessageContaining("runs.csv would be overwritten");
        assertThatThrownBy(() -> Experiment.report(lab.out, lab)).hasMessageContaining("holds no experiment");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            runs: 3        | rusn: 3                     | line 3 | Did you mean 'runs'?
            runs: 3        | runs: 2.7                   | line 3 | whole number
            runs: 3        | runs: 9000000               | plan   | the limit is 10,000,000 runs
            seed: 7        | format: 2                   | line 5 | newer Superpose
            seed: 7        | time: soon                  | line 5 | 30ms*D
            seed: 7        | tolerance: -1               | line 5 | at least 0
            10*D           | 10*N                        | line 4 | 10000*D
            [sampler,      | [sampelr,                   | line 1 | Did you mean 'sampler'?
            shrink         | shrnk                       | line 1 | Did you mean 'shrink'?
            0.1            | -1                          | line 1 | above 0
            label: near    | lable: near                 | line 1 | Did you mean 'label'?
            label: near    | label: sampler              | line 1 | 'sampler' is repeated
            toy:smooth@3   | toy:spehre                  | line 2 | Did you mean 'sphere'?
            toy:smooth@3   | toy:smooth@3, toy:gain@3    | line 2 | 'toy:gain@3' is repeated
            toy:smooth@3   | toy:sphere, toy:bits        | on toy:bits | cannot search a binary space
            toy:smooth@3   | {id: toy:sphere, options: {center: 1}} | line 2 | Did you mean 'centre'?
            [toy:smooth@3] | []                          | line 2 | at least one entry
            """)
    void aFaultIsRefusedBeforeAnythingRuns(String good, String bad, String place, String cause) {
        assertThatThrownBy(() -> lab.run(PLAN.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
        assertThat(lab.out).doesNotExist();
    }

    @Test
    void aProblemMayHaveLimitsOfItsOwn() {
        Results results = lab.run("""
                algorithms: [sampler]
                problems:
                  - {id: toy:smooth, label: short, evaluations: 4, tolerance: 5}
                  - {id: toy:gain, target: 1}
                runs: 1
                evaluations: 1e2
                """);
        assertThat(results.samples())
                .extracting(sample ->
                        sample.problem().label() + " " + sample.meanEvaluations() + " " + sample.successRate())
                .containsExactly("short toy:sphere 4.0 1.0", "short toy:gain 4.0 1.0", "toy:gain 1.0 1.0");
    }
}
