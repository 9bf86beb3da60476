package org.superpose.plugins.auto;

import java.util.List;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The default solver. It picks a plan by the kind of space, and the plan shares the budget among the members. */
@Extension
final class Auto implements Algorithm {
    /** Weaker algorithms, which stand in where a distribution holds none of a plan's own members. */
    private static final List<String> RESERVES = List.of("de", "abc", "pso", "sa");

    static final Parameter<List<String>> MEMBERS = Parameter.availableAlgorithms(
            "members",
            Stream.of(RealPlan.MEMBERS, DiscretePlan.MEMBERS, RESERVES)
                    .flatMap(List::stream)
                    .toList(),
            "the algorithms to use; of the default ones, those that are installed and suit the problem");

    @Override
    public Description description() {
        return Description.of(
                        "auto", "The default: a coalition that chooses its members and follows the leader", MEMBERS)
                .withNotes("""
                        It chooses by the space, its size, the budget and what the problem offers. The members search in
                        rounds, side by side, and the one that has found the best solution gets most of the next round.
                        de, abc, pso and sa stand in only where none of the other default members is installed.
                        members takes any algorithm. One that throws is dropped, and the others get its share.
                        """);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        if (parameters.get(MEMBERS).isEmpty()) {
            String plugins = switch (space.kind()) {
                case REAL -> "cmaes, de and sqp";
                case BINARY -> "tabu, annealing and ga";
                case PERMUTATION -> "iterated-greedy, annealing and ga";
            };
            throw new InputException(
                    "auto has no usable member for a %s space. Install one of the plugins %s, or name an algorithm in 'members'."
                            .formatted(space.kind().id(), plugins));
        }
        List<String> regulars = parameters.get(MEMBERS).stream()
                .filter(id -> !RESERVES.contains(id))
                .toList();
        return parameters.isGiven(MEMBERS) || regulars.isEmpty() ? parameters : parameters.with(MEMBERS, regulars);
    }

    @Override
    public void search(Run run) {
        if (run.space().kind() == SpaceKind.REAL) {
            new RealPlan(run).search();
        } else {
            new DiscretePlan(run).search();
        }
    }
}
