package org.superpose.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Evaluations per second on cheap continuous functions, where the framework's own cost shows most. */
final class Rates {
    static final int POPULATION = 100;
    static final double F = 0.5;
    static final double CR = 0.9;
    /** CMA-ES's first step size, as a share of the box. */
    static final double SIGMA = 0.3;

    private static final BoxFunction SPHERE = BoxFunction.sphere(30);
    private static final long BUDGET = 200_000;
    /** Few enough that no CMA-ES has converged. */
    private static final int GENERATIONS = 300;

    private static final int WARM_UPS = 5;
    private static final int ROUNDS = 7;

    private Rates() {}

    static void differentialEvolution(Lab lab) {
        differentialEvolution(lab, SPHERE, 4);
        differentialEvolution(lab, BoxFunction.rastrigin(30), 2);
    }

    private static void differentialEvolution(Lab lab, BoxFunction box, double target) {
        Contestant ours = lab.ours(
                "de",
                lab.open(box),
                solve -> solve.evaluations(BUDGET).parameters(Map.of("population", POPULATION, "f", F, "cr", CR)));
        Contestant moea = Moea.differentialEvolution(box, BUDGET);
        Race race = new Race(List.of(ours, moea, JMetal.differentialEvolution(box, BUDGET)), WARM_UPS, ROUNDS);
        race.printRates(lab.report(), "DE on the %s, %,d evaluations".formatted(box.title(), BUDGET), moea);
        lab.report()
                .atLeast(
                        "`de`, " + box.title() + ": rate over MOEA DE's", target, race.ratio(ours, moea, Lap::cpuRate));
    }

    /** Our default population at this dimension is 14, and MOEA's is 100. */
    static void covarianceAdaptation(Lab lab) {
        covarianceAdaptation(lab, 14);
        covarianceAdaptation(lab, 100);
    }

    private static void covarianceAdaptation(Lab lab, int population) {
        long budget = (long) GENERATIONS * population;
        Contestant ours = lab.ours(
                "cmaes",
                lab.open(SPHERE),
                solve -> solve.evaluations(budget)
                        .parameters(Map.of("population", population, "sigma", SIGMA, "covariance", "full")));
        Contestant moea = Moea.covarianceAdaptation(SPHERE, population, budget);
        Contestant jmetal = JMetal.covarianceAdaptation(SPHERE, population, budget);
        // The runs are short, so it takes more of them to warm up.
        Race race = new Race(List.of(ours, moea, jmetal), 3 * WARM_UPS, ROUNDS);
        Contestant fastest = race.least(List.of(moea, jmetal), lap -> -lap.cpuRate());
        race.printRates(
                lab.report(),
                "CMA-ES on the %s, %d generations of %d".formatted(SPHERE.title(), GENERATIONS, population),
                fastest);
        lab.report()
                .atLeast(
                        "`cmaes`, population " + population + ": rate over the faster peer's",
                        2,
                        race.ratio(ours, fastest, Lap::cpuRate));
    }

    static void papers(Lab lab) {
        List<Contestant> ours = Stream.of("wsa", "aaa", "ia", "p-wsar")
                .map(id -> lab.ours(id, lab.open(SPHERE), BUDGET))
                .toList();
        Contestant moea = Moea.differentialEvolution(SPHERE, BUDGET);
        Race race = new Race(Stream.concat(ours.stream(), Stream.of(moea)).toList(), 2 * WARM_UPS, ROUNDS);
        race.printRates(
                lab.report(),
                "The papers' algorithms on the %s, %,d evaluations".formatted(SPHERE.title(), BUDGET),
                moea);
        for (Contestant one : ours) {
            lab.report()
                    .atLeast(
                            one.name() + ", " + SPHERE.title() + ": rate over MOEA DE's",
                            2,
                            race.ratio(one, moea, Lap::cpuRate));
        }
    }
}
