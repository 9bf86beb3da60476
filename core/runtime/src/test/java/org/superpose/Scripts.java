package org.superpose;

import java.util.Arrays;
import java.util.function.Consumer;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** Algorithms written in place, so that a test can do exactly one thing to a run. */
final class Scripts {
    static final Problem SPHERE = Problem.minimize(RealSpace.box(2, -1, 1), x -> x[0] * x[0] + x[1] * x[1]);

    private Scripts() {}

    static Algorithm algorithm(String id, Consumer<Run> search, Parameter<?>... parameters) {
        return new Algorithm() {
            @Override
            public Description description() {
                return Description.of(id, "A script", parameters);
            }

            @Override
            public void search(Run run) {
                search.accept(run);
            }
        };
    }

    /** Returns a Superpose whose default algorithm is the script, and whose handler adds the violation. */
    static Superpose running(Consumer<Run> search, Algorithm... others) {
        Superpose.Builder builder = Superpose.builder()
                .classPath(null)
                .extension(algorithm("script", search))
                .defaultAlgorithm("script");
        Arrays.stream(others).forEach(builder::extension);
        return builder.extension(new ConstraintHandler() {
                    @Override
                    public Description description() {
                        return Description.of("deb", "Too small a penalty");
                    }

                    @Override
                    public Fitness newFitness(Parameters parameters) {
                        return solution -> solution.objective() + 1e-3 * solution.violation();
                    }
                })
                .build();
    }

    /** Evaluates random batches of ten for ever. */
    static void randomBatches(Run run) {
        while (true) {
            run.firstPopulation(10);
        }
    }

    /** Evaluates the given values of the first variable, one by one. */
    static Consumer<Run> visiting(double... values) {
        return run -> {
            Solution solution = run.newSolution();
            for (double value : values) {
                solution.reals()[0] = value;
                run.evaluate(solution);
            }
        };
    }
}
