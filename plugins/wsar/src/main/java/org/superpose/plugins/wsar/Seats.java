package org.superpose.plugins.wsar;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.superpose.api.Parameters;
import org.superpose.api.search.Member;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;

/** The searchers of the coalition: one seat for each solution. */
final class Seats {
    private final Run run;
    private final List<Member> seats;
    private final int leastPatience;
    private final int mostPatience;
    private final PermutationSpace deals;
    private final Point deal;

    Seats(Run run) {
        Parameters parameters = run.parameters();
        List<String> ids = parameters.get(ParallelWsar.MEMBERS);
        Map<String, ?> defaults = parameters.isGiven(Settings.MOVES)
                ? Map.of(Settings.MOVES.name(), parameters.get(Settings.MOVES))
                : Map.of();
        this.run = run;
        seats = IntStream.range(0, parameters.get(Settings.SOLUTIONS))
                .mapToObj(seat -> run.member(ids.get(seat % ids.size()), defaults))
                .toList();
        leastPatience = parameters.get(ParallelWsar.MIN_PATIENCE);
        mostPatience = parameters.get(ParallelWsar.MAX_PATIENCE);
        deals = new PermutationSpace(seats.size());
        deal = deals.newPoint();
    }

    /** Deals the solutions to the seats at random, and replaces each with what its searcher makes of it. */
    void improve(Solution[] population) {
        deals.randomize(deal, run.random());
        int[] dealt = deal.order();
        for (int seat = 0; seat < dealt.length; seat++) {
            int patience = leastPatience + run.random().nextInt(mostPatience - leastPatience + 1);
            seats.get(seat).assign(population[dealt[seat]], shareOf(seat), patience);
        }
        run.runRound(seats);
        for (int seat = 0; seat < dealt.length; seat++) {
            population[dealt[seat]].copyFrom(seats.get(seat).best());
        }
    }

    private long shareOf(int seat) {
        long left = run.remaining();
        return left == Run.UNLIMITED ? left : left / seats.size() + (seat < left % seats.size() ? 1 : 0);
    }
}
