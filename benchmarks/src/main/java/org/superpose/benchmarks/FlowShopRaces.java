package org.superpose.benchmarks;

import java.time.Duration;
import java.util.List;
import org.superpose.api.problem.Problem;

/** Rates and answers on Taillard's first flow shop of 50 jobs and 20 machines. */
final class FlowShopRaces {
    private static final String PROBLEM = "pfsp:ta051";
    private static final int BUDGET = 200_000;
    private static final int PLACES = 4_000_000;
    private static final int PEER_SECONDS = 5;

    private FlowShopRaces() {}

    static void rates(Lab lab) {
        Problem problem = lab.open(PROBLEM);
        Contestant coalition = lab.ours("p-wsar", problem, BUDGET);
        Contestant greedy = lab.ours("iterated-greedy", problem, PLACES);
        Contestant loop = new BareFlowShop(problem).loop(BUDGET);
        Race race = new Race(List.of(coalition, greedy, loop), 5, 7);
        Report report = lab.report();
        race.printRates(
                report, "`%s`, %,d evaluations or %,d priced positions".formatted(PROBLEM, BUDGET, PLACES), loop);
        report.atLeast(
                "`p-wsar`, `" + PROBLEM + "`: rate over the bare loop's",
                1.5,
                race.ratio(coalition, loop, Lap::cpuRate));
        report.atLeast(
                "`iterated-greedy`, `" + PROBLEM + "`: rate over the bare loop's",
                10,
                race.ratio(greedy, loop, Lap::cpuRate));
    }

    static void timeToAnswer(Lab lab) {
        Problem problem = lab.open(PROBLEM);
        BareFlowShop shop = new BareFlowShop(problem);
        peers(shop, 0.5).forEach(warmUp -> warmUp.lap(0));
        List<Contestant> peers = peers(shop, PEER_SECONDS);
        Race race = new Race(peers, 0, 3);
        double goal = race.of(race.least(peers, Lap::objective), Lap::objective).median();
        Contestant auto = lab.ours("auto", problem, solve -> solve.target(goal).time(Duration.ofSeconds(PEER_SECONDS)));
        Contestant byDefault = lab.ours("auto", problem, solve -> solve.target(goal));
        Race chase = new Race(List.of(auto, byDefault), 10, 21);

        Report report = lab.report();
        report.table("Time to the best peer's makespan on `" + PROBLEM + "`", "", "seconds", "makespan");
        peers.forEach(peer -> report.row(peer.name(), PEER_SECONDS, race.of(peer, Lap::objective)));
        report.row("`auto`, same time limit", chase.of(auto, Lap::cpuSeconds), chase.of(auto, Lap::objective));
        report.row("`auto`, default budget", chase.of(byDefault, Lap::cpuSeconds), chase.of(byDefault, Lap::objective));
        report.atLeast(
                "`auto`, `" + PROBLEM + "`: times sooner at the best peer's makespan",
                50,
                chase.of(auto, lap -> lap.objective() <= goal ? PEER_SECONDS / lap.cpuSeconds() : 0));
    }

    private static List<Contestant> peers(BareFlowShop shop, double seconds) {
        return List.of(
                Moea.genetic(shop, seconds),
                Moea.annealing(shop, seconds),
                JMetal.genetic(shop, seconds),
                Jenetics.genetic(shop, seconds));
    }
}
