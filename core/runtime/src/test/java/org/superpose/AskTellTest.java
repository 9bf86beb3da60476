package org.superpose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.RealSpace;

class AskTellTest {
    private static final RealSpace LINE = RealSpace.box(1, 0, 10);

    private final Superpose superpose = Scripts.running(Scripts::randomBatches);

    @AfterEach
    void closingLeavesNoThread() {
        superpose.close();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("superpose"));
    }

    @Test
    void givesTheResultOfAnOrdinaryRunInWhateverOrderItIsTold() {
        Problem problem = Problem.maximize(LINE, x -> x[0]).subjectTo(x -> x[0] - 7);
        List<Integer> sizes = new ArrayList<>();
        try (AskTell search = superpose
                .solve(LINE, Sense.MAXIMIZE, Constraint.inequality("g"))
                .evaluations(25)
                .seed(3)
                .askTell()) {
            for (List<AskTell.Trial> trials = search.ask(); !trials.isEmpty(); trials = search.ask()) {
                sizes.add(trials.size());
                for (int i = trials.size() - 1; i >= 0; i--) {
                    double x = trials.get(i).point().reals()[0];
                    trials.get(i).tell(x, x - 7);
                }
            }
            assertThat(sizes).containsExactly(10, 10, 5);
            assertThat(search.result().trace())
                    .isEqualTo(superpose
                            .solve(problem)
                            .evaluations(25)
                            .seed(3)
                            .run()
                            .trace());
        }
    }

    @Test
    void endingEarlyKeepsAllThatWasTold() {
        try (AskTell search = superpose.solve(LINE, Sense.MINIMIZE).askTell()) {
            AskTell.Trial third = search.ask().get(2);
            assertThatThrownBy(() -> third.tell(1, 2)).hasMessageContaining("0 constraints");
            third.tell(-5);
            assertThatThrownBy(() -> third.tell(1)).isInstanceOf(IllegalStateException.class);
            assertThat(search.ask()).hasSize(9);
            assertThat(search.result().point()).isEqualTo(third.point());
            assertThat(search.result().stop()).isEqualTo(Stop.INTERRUPT);
        }
    }

    @Test
    void aSearchThatIsLeftOpenEndsWithItsSuperpose() {
        AskTell search = superpose.solve(LINE, Sense.MINIMIZE).askTell();
        assertThat(search.ask()).isNotEmpty();
        superpose.close();
        assertThat(search.result().hasPoint()).isFalse();
    }
}
