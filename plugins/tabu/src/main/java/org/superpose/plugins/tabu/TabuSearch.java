package org.superpose.plugins.tabu;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** Glover's tabu search (1989) on flips and exchanges, with candidate lists and strategic oscillation. */
@Extension
final class TabuSearch implements Algorithm {
    static final Parameter<Double> TENURE = Parameter.real(
                    "tenure", 1, "scales the random number of steps for which a flipped bit must stay")
            .atLeast(0);
    static final Parameter<Integer> CANDIDATES = Parameter.integer(
                    "candidates", 48, "the most promising ones, and as many zeros, whose flips each step prices")
            .atLeast(1);
    static final Parameter<Integer> EXCHANGES = Parameter.integer(
                    "exchanges", 8, "the best ones, and as many zeros, whose exchanges each step prices")
            .atLeast(0);
    static final Parameter<Integer> STALL = Parameter.integer(
                    "stall", 200, "steps without gain after which it starts again")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of(
                        "tabu",
                        "Tabu search: takes the best flip or exchange of bits that undoes no recent one",
                        TENURE,
                        CANDIDATES,
                        EXCHANGES,
                        STALL)
                .withNotes("""
                        After Glover (1989). It begins with the problem's constructed start, and is fastest where the \
                        problem prices flips. It crosses the border of each constraint back and forth: under a penalty \
                        that adjusts itself, as in Gendreau, Hertz and Laporte (1994), and every other walk under \
                        Lagrange multipliers that it learns. So it uses no constraint handler.""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.BINARY);
    }

    @Override
    public void search(Run run) {
        run.state(Episodes.class, Episodes::new).search();
    }
}
