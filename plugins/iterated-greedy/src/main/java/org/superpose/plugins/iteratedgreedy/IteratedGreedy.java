package org.superpose.plugins.iteratedgreedy;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** The iterated greedy algorithm of Ruiz and Stützle (2007), with local search. */
@Extension
final class IteratedGreedy implements Algorithm {
    static final Parameter<Integer> REMOVALS = Parameter.integer(
                    "removals", 4, "elements taken out and put back in each iteration (d)")
            .atLeast(1);
    static final Parameter<Double> TEMPERATURE = Parameter.real(
                    "temperature", 0.15, "for accepting a worse order, as a share of the mean worsening so far")
            .atLeast(0);
    static final Parameter<Boolean> PARTIAL_SEARCH = Parameter.flag(
            "partial-search", false, "also improve the order that is left before the elements are put back");

    @Override
    public Description description() {
        return Description.of(
                        "iterated-greedy",
                        "Iterated greedy: takes elements out of an order and puts each back at its best place",
                        REMOVALS,
                        TEMPERATURE,
                        PARTIAL_SEARCH)
                .withNotes("""
                        After Ruiz and Stützle (2007). It begins with the problem's constructed start, and is fastest \
                        where the problem prices insertions, as flow shops do. The paper's temperature needs processing \
                        times, so here it follows the differences between the orders found. \
                        partial-search with 2 removals is the form of Dubois-Lacoste, Pagnozzi and Stützle (2017).""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.PERMUTATION);
    }

    @Override
    public void search(Run run) {
        run.state(Chain.class, Chain::new).search();
    }
}
