package org.superpose.plugins.auto;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.SpaceKind;

/**
 * The plan for bits and permutations. The problem's offers name a favourite. Where the budget allows, the members race in
 * two short heats, and the winner gets the rest. A favourite that lost ends the run, from the winner's best solution.
 */
final class DiscretePlan {
    private static final String GREEDY = "iterated-greedy";
    private static final String TABU = "tabu";
    private static final String GENETIC = "ga";
    private static final String ANNEALING = "annealing";

    static final List<String> MEMBERS = List.of(GREEDY, TABU, GENETIC, ANNEALING);

    // Parts of the whole budget.
    private static final double FIRST_HEAT = 0.01;
    private static final double SECOND_HEAT = 0.04;
    private static final double SPECIALISTS_HEAT = 0.2;
    private static final double CHALLENGE = 0.004;
    private static final double LAST_WORD = 0.2;

    // Budgets in passes over all neighbours of a solution. Below an ample one, short heats would say nothing.
    private static final int AMPLE_PASSES = 500;
    private static final int PASSES_FOR_TABU = 50;

    /** How often the seats of a member that goes on from any solution are brought to the best one. */
    private static final int MEETINGS = 8;

    /** Budgets from which the seats double. Under an evaluation budget the threads may not decide their number. */
    private static final List<Long> MORE_SEATS = List.of(1_000_000L, 30_000_000L, 1_000_000_000L);

    private static final Map<String, Map<String, ?>> SETTINGS =
            Map.of(GREEDY, Map.of("partial-search", true, "removals", 2), GENETIC, Map.of("spacing", 0.4));

    private final Run run;
    private final Coalition coalition;
    private final Solution start;

    DiscretePlan(Run run) {
        this.run = run;
        coalition = new Coalition(run);
        start = run.newSolution();
    }

    void search() {
        List<Team> teams = lineUp().stream().map(this::seat).toList();
        if (!run.copyStart(start)) {
            run.construct(start);
        }
        Team favourite = teams.get(0);
        if (coalition.isTimed() || isWorthARace()) {
            favourite.warmUp(start, isSpecialist(favourite) ? SPECIALISTS_HEAT : FIRST_HEAT);
        }
        if (teams.size() > 1 && isWorthARace()) {
            Team winner = race(favourite, teams.subList(1, teams.size()));
            if (!winner.equals(favourite)) {
                finish(winner, favourite.isDropped() ? 1 : 1 - LAST_WORD);
            }
        }
        finish(favourite, 1);
        coalition.spendTheRest();
    }

    /** Returns the members, the favourite first. Those that the user named all take part. */
    private List<String> lineUp() {
        List<String> preferred = preferences();
        return coalition.ids().stream()
                .sorted(Comparator.comparingInt(
                        id -> preferred.contains(id) ? preferred.indexOf(id) : preferred.size()))
                .toList();
    }

    /** Members that price whole neighbourhoods are the strongest in the end, but need many evaluations to get going. */
    private List<String> preferences() {
        long passes = run.remaining() / neighbours();
        if (run.offers(Offer.IMPROVEMENT)) {
            return List.of(GENETIC, ANNEALING);
        }
        if (run.space().kind() == SpaceKind.PERMUTATION) {
            return run.offers(Offer.INSERTION_PRICES) && passes >= AMPLE_PASSES
                    ? List.of(GREEDY, ANNEALING)
                    : List.of(ANNEALING);
        }
        if (run.offers(Offer.REPAIR) && passes < AMPLE_PASSES) {
            return List.of(GENETIC, ANNEALING);
        }
        boolean suitsTabu = run.offers(Offer.FLIP_PRICES) || !run.constraints().isEmpty();
        return suitsTabu && passes >= PASSES_FOR_TABU ? List.of(TABU, ANNEALING) : List.of(ANNEALING);
    }

    private Team seat(String id) {
        long doublings =
                MORE_SEATS.stream().filter(from -> run.remaining() >= from).count();
        int seats = coalition.isTimed() ? run.threads() : 1 << doublings;
        return new Team(
                run,
                coalition,
                Stream.generate(() -> coalition.seat(id, SETTINGS.getOrDefault(id, Map.of())))
                        .limit(seats)
                        .toList());
    }

    private boolean isWorthARace() {
        return run.parameters().isGiven(Auto.MEMBERS) || run.expectedRemaining() / AMPLE_PASSES > neighbours();
    }

    private long neighbours() {
        long size = run.space().size();
        return run.space().kind() == SpaceKind.BINARY ? size : size * (size + 1) / 2;
    }

    /** A member that works on the problem's prices starts slowly, so an even heat would flatter its rivals. */
    private boolean isSpecialist(Team team) {
        return !run.parameters().isGiven(Auto.MEMBERS)
                && ((team.id().equals(GREEDY) && run.offers(Offer.INSERTION_PRICES))
                        || (team.id().equals(TABU) && run.offers(Offer.FLIP_PRICES)));
    }

    /** The favourite, which has had its first heat, meets the best of the others. All search apart. */
    private Team race(Team favourite, List<Team> others) {
        others.forEach(team -> team.warmUp(start, isSpecialist(favourite) ? CHALLENGE : FIRST_HEAT));
        List<Team> finalists = List.of(favourite, leader(others));
        if (isSpecialist(favourite) && !favourite.isDropped()) {
            // A rival's lead is often luck, and its evaluations may cost a hundred times more. It hands its best over.
            if (!leader(finalists).equals(favourite)) {
                leader(others).searchUntil(start, run.progress() + SECOND_HEAT);
            }
            return favourite;
        }
        finalists.forEach(team -> team.searchUntil(start, run.progress() + SECOND_HEAT));
        return leader(finalists);
    }

    /** Of equal teams the first leads. */
    private Team leader(List<Team> teams) {
        return teams.stream()
                .min(Comparator.comparing(Team::isDropped).thenComparing(Team::best, run::compare))
                .orElseThrow();
    }

    private void finish(Team team, double end) {
        int rounds = team.id().equals(GREEDY) || team.id().equals(TABU) ? MEETINGS : 1;
        for (int left = rounds - 1; left >= 0; left--) {
            // One individual far ahead of the others would take a population over.
            Solution from = team.id().equals(GENETIC) ? start : coalition.best();
            team.searchUntil(from, end - (end - run.progress()) * left / (left + 1));
        }
        coalition.spendTheRest();
    }
}
