package org.superpose.plugins.auto;

import java.util.function.Consumer;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** An algorithm that auto has never heard of. */
record Stranger(String id, Consumer<Run> behaviour) implements Algorithm {
    static Stranger sampling(String id) {
        return new Stranger(id, run -> {
            Solution solution = run.newSolution();
            while (run.isActive()) {
                run.randomize(solution);
                run.evaluate(solution);
            }
        });
    }

    static Stranger throwing(String id) {
        return new Stranger(id, run -> {
            throw new IllegalStateException("out of order");
        });
    }

    @Override
    public Description description() {
        return Description.of(id, "A member for tests");
    }

    @Override
    public void search(Run run) {
        behaviour.accept(run);
    }
}
