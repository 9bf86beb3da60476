package org.superpose.benchmarks;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of problem files of any size. The size is also the seed. */
final class Instances {
    private static final int MACHINES = 20;
    private static final int RESOURCES = 4;

    private Instances() {}

    static String flowShop(int jobs) {
        Random random = new Random(jobs);
        return jobs + " " + MACHINES + "\n" + lines(MACHINES, machine -> numbers(random, jobs, 99));
    }

    static String location(int size) {
        Random random = new Random(size);
        return size + " " + size + "\n"
                + lines(size, site -> "1 " + random.nextInt(1000, 3000))
                + lines(size, customer -> "1 " + numbers(random, size, 1000));
    }

    static String knapsack(int items) {
        Random random = new Random(items);
        return items + " " + 25 * items + "\n" + lines(items, item -> numbers(random, 2, 100));
    }

    /** An item holds a tenth of the elements. */
    static String unionKnapsack(int size) {
        Random random = new Random(size);
        return "m=%d n=%<d knapsack size=%d\n".formatted(size, 40 * size)
                + lines(2, row -> numbers(random, size, 100))
                + lines(size, item -> join(random.ints(size, 0, 10).map(draw -> draw == 0 ? 1 : 0)));
    }

    /** Each activity follows the start, and comes before one of the next ten. */
    static String project(int activities) {
        Random random = new Random(activities);
        int end = activities + 2;
        String idle = "0 ".repeat(1 + RESOURCES);
        return end + " " + RESOURCES + "\n" + "20 ".repeat(RESOURCES) + "\n"
                + idle + activities + " " + join(IntStream.range(2, end)) + "\n"
                + lines(
                        activities,
                        i -> numbers(random, 1 + RESOURCES, 10) + " 1 " + Math.min(end, i + 3 + random.nextInt(10)))
                + idle + "0\n";
    }

    static String rosenbrock(int size) {
        return sum(size, size - 1, i -> "(100*(x%s - x%s^2)^2 + (1 - x%<s)^2)".formatted(i + 1, i));
    }

    static String rastrigin(int size) {
        return sum(size, size, i -> "(x%s^2 - 10*cos(2*pi*x%<s) + 10)".formatted(i));
    }

    private static String sum(int variables, int terms, IntFunction<String> term) {
        return "variables:\n" + lines(variables, i -> "  x" + i + ": {min: -5, max: 5}") + "minimize: "
                + IntStream.range(0, terms).mapToObj(term).collect(Collectors.joining(" + "));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String numbers(Random random, int count, int most) {
        return join(random.ints(count, 1, most + 1));
    }

    private static String join(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
