package org.superpose.plugins.ga;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** Hartmann's genetic algorithm (1998), with each child improved as in Valls, Ballestín and Quintanilla (2005). */
@Extension
final class GeneticAlgorithm implements Algorithm {
    static final Parameter<Integer> POPULATION = Parameter.integer(
                    "population", "individuals; if unset, it follows the budget")
            .atLeast(2)
            .atMost(10_000);
    static final Parameter<Double> MUTATION = Parameter.real(
                    "mutation", 0.5, "chance that a child has an element moved or a bit flipped, and then another")
            .atLeast(0)
            .below(1);
    static final Parameter<Double> SPACING = Parameter.real(
                    "spacing",
                    0,
                    "distance that survivors keep, as a share of that in the first population; it fades to 0")
            .atLeast(0)
            .atMost(1);

    @Override
    public Description description() {
        return Description.of(
                        "ga",
                        "Genetic algorithm that applies the problem's own improvement to each child",
                        POPULATION,
                        MUTATION,
                        SPACING)
                .withNotes("""
                        After Hartmann (1998): random parents, two-point crossover of orders, and survival of the best \
                        among parents and children. Bits cross uniformly. A mutation moves an element to any place, where \
                        the paper swaps neighbours. The first population is scattered around the problem's constructed \
                        start. A spacing above 0 keeps the population diverse, after Segura and others (2016).""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.BINARY, SpaceKind.PERMUTATION);
    }

    @Override
    public void search(Run run) {
        run.state(Evolution.class, Evolution::new).search();
    }
}
