package org.superpose.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.superpose.api.problem.Problem;

/** How time and memory grow at ten times the size or budget. Memory is all that a run allocates, so at least what it holds. */
final class Scaling {
    private static final int TIMES = 10;
    private static final long BUDGET = 30_000;
    private static final String[] COLUMNS = {"", "size", "ns per evaluation", "kB", "size x10: time", "memory"};

    @FunctionalInterface
    private interface Sized {
        Problem open(int size) throws IOException;
    }

    private record Family(String id, String unit, int usualSize, Sized problems) {}

    private Scaling() {}

    static void algorithms(Lab lab) throws IOException {
        Report report = lab.report();
        report.table(
                "Algorithms at ten times the size and budget",
                Stream.concat(Stream.of(COLUMNS), Stream.of("budget x10: time", "memory"))
                        .toArray(String[]::new));
        List<Family> families = List.of(
                new Family("sphere", "variables", 10, size -> lab.open(BoxFunction.sphere(size))),
                flowShops(lab),
                locations(lab));
        for (String algorithm : lab.algorithms()) {
            for (Family family : families) {
                Problem usual = family.problems().open(family.usualSize());
                if (lab.canSearch(algorithm, usual)) {
                    Contestant base = lab.ours(algorithm, usual, BUDGET);
                    Contestant larger = lab.ours(algorithm, family.problems().open(TIMES * family.usualSize()), BUDGET);
                    report.row(growth(
                            base.name(), family, List.of(base, larger, lab.ours(algorithm, usual, TIMES * BUDGET))));
                    break;
                }
            }
        }
    }

    static void families(Lab lab) throws IOException {
        lab.report().table("Families at ten times the size, under `sa`", COLUMNS);
        for (Family family : List.of(
                named(lab, "ali:ackley", 30),
                named(lab, "qin:rastrigin", 30),
                named(lab, "karaboga:griewank", 30),
                named(lab, "cec2013:f12", 5),
                new Family(
                        "formula", "variables", 30, size -> lab.open("formula", ".yaml", Instances.rosenbrock(size))),
                flowShops(lab),
                locations(lab),
                generated(lab, "kp", "items", 100, Instances::knapsack),
                generated(lab, "sukp", "items and elements", 100, Instances::unionKnapsack),
                generated(lab, "rcpsp", "activities", 30, Instances::project))) {
            Contestant base = lab.ours("sa", family.problems().open(family.usualSize()), BUDGET);
            Contestant larger = lab.ours("sa", family.problems().open(TIMES * family.usualSize()), BUDGET);
            lab.report().row(growth("`" + family.id() + "`", family, List.of(base, larger)));
        }
    }

    /** Returns a row with the first contestant's cost, and each other's as a multiple of that. */
    private static Object[] growth(String name, Family family, List<Contestant> contestants) {
        Race race = new Race(contestants, 2, 3);
        Contestant base = contestants.get(0);
        List<Object> cells = new ArrayList<>(List.of(
                name,
                family.usualSize() + " " + family.unit(),
                race.of(base, lap -> 1e9 / lap.cpuRate()).median(),
                race.of(base, lap -> lap.bytes() / 1e3).median()));
        for (Contestant grown : contestants.subList(1, contestants.size())) {
            cells.add("x%.1f".formatted(race.ratio(grown, base, Lap::cpuSeconds).median()));
            cells.add("x%.1f".formatted(race.ratio(grown, base, Lap::bytes).median()));
        }
        return cells.toArray();
    }

    private static Family flowShops(Lab lab) {
        return generated(lab, "pfsp", "jobs", 50, Instances::flowShop);
    }

    private static Family locations(Lab lab) {
        return generated(lab, "uflp", "sites and customers", 50, Instances::location);
    }

    private static Family named(Lab lab, String id, int usualSize) {
        return new Family(id, "variables", usualSize, size -> lab.open(id + "@" + size));
    }

    private static Family generated(Lab lab, String id, String unit, int usualSize, IntFunction<String> text) {
        return new Family(id, unit, usualSize, size -> lab.open(id, ".txt", text.apply(size)));
    }
}
