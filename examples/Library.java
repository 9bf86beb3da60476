import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;
import org.superpose.AskTell;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** Superpose as a library. From a distribution: java -cp "lib/*:plugins/*" examples/Library.java */
public final class Library {
    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // minimise: a lambda over a box
        try (Superpose superpose = Superpose.create()) {
            Problem valley = Problem.minimize(
                    RealSpace.box(2, -5, 5), x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2));
            double[] best = superpose.solve(valley).evaluations(10_000).seed(1).run().point().reals();
            System.out.printf("x = %.3f, y = %.3f%n", best[0], best[1]);
        }
        // end
        try (Superpose superpose = Superpose.create()) {
            constraints(superpose);
            bitsAndOrders(superpose);
            askAndTell(superpose);
        }
    }

    private static void constraints(Superpose superpose) {
        // constraints: each is a g that holds at 0 or less
        RealSpace sizes = RealSpace.of(Variable.continuous("r", 1, 10), Variable.continuous("h", 1, 30));
        Problem can = Problem.minimize(sizes, x -> 2 * Math.PI * x[0] * (x[0] + x[1]))
                .subjectTo(x -> 330 - Math.PI * x[0] * x[0] * x[1]);
        Result result = superpose.solve(can).evaluations(20_000).time(Duration.ofMinutes(1)).run();
        // end
        System.out.printf("area %.2f%n", result.objective());
    }

    private static void bitsAndOrders(Superpose superpose) {
        // discrete: a knapsack, and a round trip of four corners
        int[] profit = {10, 40, 30, 50};
        int[] weight = {5, 4, 6, 3};
        Problem knapsack = Problem.maximize(new BinarySpace(4), taken -> total(profit, taken))
                .subjectTo(taken -> total(weight, taken) - 10);
        Problem tour = Problem.minimize(new PermutationSpace(4), order -> length(order));
        // end
        System.out.printf("profit %.0f%n", superpose.solve(knapsack).evaluations(2_000).run().objective());
        System.out.printf("tour %.0f%n", superpose.solve(tour).evaluations(2_000).run().objective());
    }

    private static void askAndTell(Superpose superpose) {
        // ask-tell: the caller evaluates
        RealSpace doses = RealSpace.of(Variable.stepped("dose", 0, 10, 0.5));
        try (AskTell search = superpose.solve(doses, Sense.MAXIMIZE).evaluations(500).askTell()) {
            for (var trials = search.ask(); !trials.isEmpty(); trials = search.ask()) {
                trials.forEach(trial -> trial.tell(measure(trial.point().reals()[0])));
            }
            System.out.println("dose " + search.result().point().reals()[0]);
        }
        // end
    }

    private static double total(int[] amounts, boolean[] taken) {
        return IntStream.range(0, taken.length).filter(i -> taken[i]).map(i -> amounts[i]).sum();
    }

    /** The corners of the unit square are numbered by their two coordinates as bits. */
    private static double length(int[] order) {
        return IntStream.range(0, order.length)
                .mapToDouble(i -> Math.sqrt(Integer.bitCount(order[i] ^ order[(i + 1) % order.length])))
                .sum();
    }

    private static double measure(double dose) {
        return dose * (6 - dose);
    }
}
