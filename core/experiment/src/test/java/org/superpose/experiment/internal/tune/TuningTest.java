package org.superpose.experiment.internal.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.Experiment;
import org.superpose.experiment.internal.plan.Budget;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.experiment.internal.study.StudyException;

class TuningTest {
    @TempDir
    Path folder;

    private Tuned tune(String problem, String... factors) throws IOException {
        Tuning tuning = new Tuning(
                PlannedAlgorithm.of("sampler"),
                PlannedProblem.of(problem, Budget.ofEvaluations(5)),
                Design.of(Arrays.stream(factors).map(Factor::parse).toList(), Optional.empty()),
                3,
                6,
                10);
        try (Superpose superpose = Superpose.create()) {
            return tuning.run(superpose, (plan, into) -> new Experiment(superpose, plan).run(into), folder);
        }
    }

    /** The seeds are shared, so a tenth of the shrink is a hundredth of each deviation: 40 dB. */
    @ParameterizedTest
    @CsvSource({"toy:sphere, deviation", "toy:gain, deviation (%)"})
    void theBestLevelIsChosenAndConfirmedOnFreshSeeds(String problem, String unit) throws IOException {
        Tuned tuned = tune(problem, "shrink=0.1,0.01,1");

        List<Effects.Level> levels = tuned.effects().all().get(0).levels();
        assertThat(levels.get(1).signalToNoise() - levels.get(0).signalToNoise())
                .isCloseTo(40, within(1e-6));
        assertThat(tuned.effects().deviationName()).isEqualTo(unit);
        assertThat(tuned.flags()).isEqualTo("-p shrink=0.01");
        assertThat(tuned.verdict()).contains("is better than the default");
        assertThat(tuned.confirmation().samples().get(0).runs())
                .extracting(StoredRun::seed)
                .containsExactly(13L, 14L, 15L, 16L, 17L, 18L);
        assertThat(Files.readString(folder.resolve("report.html"))).contains("<svg", "shrink does best at 0.01.");
    }

    @Test
    void theRatioIsTaguchis() {
        assertThat(Deviations.signalToNoise(new double[] {2, 14})).isCloseTo(-20, within(1e-12));
        assertThat(Deviations.signalToNoise(new double[] {0, 0})).isEqualTo(160);
    }

    @Test
    void aSettingGainsNothingByFailing() throws IOException {
        Tuned tuned = tune("toy:sphere", "risk=1,0");

        assertThat(tuned.flags()).isEqualTo("-p risk=0");
        assertThat(tuned.caveats()).singleElement().asString().startsWith("3 runs of the design failed");
        assertThat(tuned.verdict()).contains("cannot be told from the default (rank-sum p = 1)");
    }

    @Test
    void withoutAFeasibleRunNothingIsChosen() {
        assertThatThrownBy(() -> tune("toy:walled", "shrink=0.1,0.2")).isInstanceOf(StudyException.class);
    }

    @Test
    void aBadLevelOrASuiteIsRefusedBeforeAnyRun() {
        assertThatThrownBy(() -> tune("toy:sphere", "shrink=1,-1")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> tune("toy:smooth", "shrink=1,2")).hasMessageContaining("is a suite");
        assertThat(folder).isEmptyDirectory();
    }
}
