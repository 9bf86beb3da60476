package org.superpose.experiment.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.ExperimentListener;
import org.superpose.experiment.internal.study.StudyException;

class AuditTest {
    private static CentreBias audit(String suite, Map<String, String> parameters) {
        Protocol protocol = new Protocol(suite, Map.of("centre", "0.2"), 200, 10, 1e-8, 10);
        try (Superpose superpose = Superpose.create()) {
            return new Audit(
                            superpose,
                            protocol,
                            solve -> solve.algorithm("sampler").parameters(parameters),
                            ExperimentListener.SILENT)
                    .run(1);
        }
    }

    /** At the origin the moved sphere is 2 * 0.2^2, which is 8e6 times the floor. The other problem does not move. */
    @Test
    void theRatioIsTheGeometricMeanOverFlooredErrors() {
        CentreBias found = audit("toy:smooth", Map.of("shrink", "1e-30"));

        assertThat(found.ratio()).isCloseTo(Math.sqrt(8e6), withinPercentage(1e-6));
        assertThat(found.biased()).isTrue();
    }

    @Test
    void uniformDrawsAreNotBiased() {
        assertThat(audit("toy:smooth", Map.of()).biased()).isFalse();
    }

    @Test
    void aFailedRunOrAMissingSuiteGivesNoVerdict() {
        assertThatThrownBy(() -> audit("toy:smooth", Map.of("risk", "1")))
                .isInstanceOf(StudyException.class)
                .hasMessageContainingAll("toy:sphere", "bad luck");
        assertThatThrownBy(() -> audit("absent:suite", Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("an audit runs the suite absent:suite");
    }
}
