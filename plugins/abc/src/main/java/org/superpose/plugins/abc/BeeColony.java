package org.superpose.plugins.abc;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** Karaboga and Basturk's artificial bee colony. */
@Extension
final class BeeColony implements Algorithm {
    static final Parameter<Integer> SOURCES = Parameter.integer(
                    "sources", 20, "food sources; each has one employed bee and one onlooker")
            .atLeast(2)
            .atMost(100_000);
    static final Parameter<Integer> LIMIT = Parameter.integer(
                    "limit", "vain visits after which a source is given up; if unset, sources times variables")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of("abc", "Artificial bee colony", SOURCES, LIMIT).withNotes("""
                        Karaboga and Basturk (2007), Journal of Global Optimization 39, 459-471.
                        A bee changes one variable at a time, so it is strong where the variables do not interact and
                        weak where they do. Each bee sees what the one before it found, so it uses one thread.
                        Onlookers choose by the size of the objective: adding a constant to it changes the search.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        int usual = (int) Math.min(Integer.MAX_VALUE, (long) parameters.get(SOURCES) * space.size());
        return parameters.with(LIMIT, parameters.find(LIMIT).orElse(usual));
    }

    @Override
    public void search(Run run) {
        Hive hive = new Hive(run);
        while (run.isActive()) {
            hive.forage();
        }
    }
}
