package org.superpose.plugins.sqp;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.SpaceKind;

/** Sequential quadratic programming after Han and Powell, with slopes from finite differences. */
@Extension
final class Sqp implements Algorithm {
    static final Parameter<Double> DIFFERENCE = Parameter.real(
                    "difference", 1e-8, "step of a forward difference, as a share of each range")
            .atLeast(1e-14)
            .atMost(1e-3);
    static final Parameter<Integer> MEMORY = Parameter.integer("memory", 100, "steps from which curvature is learnt")
            .atLeast(1)
            .atMost(1000);

    @Override
    public Description description() {
        return Description.of("sqp", "Quasi-Newton descent on finite differences, with constraints", DIFFERENCE, MEMORY)
                .withNotes("""
                        Sequential quadratic programming after Powell (1978), with limited-memory BFGS (Nocedal 1980) and
                        the dual method of Goldfarb and Idnani (1983). It starts again at random when it has converged.
                        It finds a local optimum of a smooth problem in few evaluations, and is of no use with noise.
                        Raise difference where the objective has few digits. Discrete variables keep their start values.
                        It weighs constraints by their multipliers, whatever the handler. A gradient is one batch.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public void search(Run run) {
        Descent descent = run.state(Descent.class, Descent::new);
        Solution start = run.firstSolution();
        descent.descendFrom(start);
        while (run.isActive() && run.patience() == Run.UNLIMITED) {
            run.randomize(start);
            run.evaluate(start);
            descent.descendFrom(start);
        }
    }
}
