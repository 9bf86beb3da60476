package org.superpose.testkit.internal;

import static org.superpose.testkit.internal.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.problem.ImprovingEvaluator;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ReorderPricer;
import org.superpose.api.problem.RepairingEvaluator;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Solution;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.internal.Points;
import org.superpose.internal.run.RandomStream;

/** What every problem keeps to: whatever it offers agrees with a full evaluation. */
record ProblemChecks(Superpose superpose, Problem problem) {
    private static final int POINTS = 10;
    private static final int STEPS = 300;
    private static final int STEPS_BETWEEN_RESETS = 100;
    private static final long BUDGET_FOR_A_START = 5_000_000;

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        checks.add(check("gives a point the same value each time", this::repeats));
        checks.add(check("repairs and improves a point to one with the value that it reports", this::writesBack));
        problem.newFlipPricer()
                .ifPresent(pricer -> checks.add(check(
                        "prices flips as a full evaluation does", (full, random) -> flips(pricer, full, random))));
        problem.newReorderPricer()
                .ifPresent(pricer -> checks.add(check(
                        "prices changed orders as a full evaluation does",
                        (full, random) -> reorders(pricer, full, random))));
        problem.newInsertionPricer()
                .ifPresent(pricer -> checks.add(check(
                        "prices insertions as a full evaluation does",
                        (full, random) -> insertions(pricer, full, random))));
        problem.construction()
                .ifPresent(unused -> checks.add(new Check("constructs an evaluated start", this::constructs)));
        return checks;
    }

    private Check check(String name, BiConsumer<Evaluator, RandomGenerator> body) {
        return new Check(name, () -> {
            try (Evaluator evaluator = problem.newEvaluator()) {
                body.accept(evaluator, new RandomStream(1));
            }
        });
    }

    private Point randomPoint(RandomGenerator random) {
        Point point = problem.space().newPoint();
        problem.space().randomize(point, random);
        if (problem.space() instanceof RealSpace space) {
            Arrays.setAll(point.reals(), i -> space.variables().get(i).valueAt(point.reals()[i]));
        }
        return point;
    }

    private Values valuesOf(Evaluator evaluator, Point point) {
        return Values.of(problem, evaluation -> evaluator.evaluate(point.copy(), evaluation));
    }

    private void requireTrue(String what, Values claimed, Evaluator full, Point point) {
        Values actual = valuesOf(full, point);
        require(
                claimed.isCloseTo(actual),
                () -> what + " is wrong: it is " + claimed + " for " + Points.abridged(point)
                        + ", where a full evaluation gives " + actual);
    }

    private void repeats(Evaluator first, RandomGenerator random) {
        List<Point> points =
                Stream.generate(() -> randomPoint(random)).limit(POINTS).toList();
        List<Values> values =
                points.stream().map(point -> valuesOf(first, point)).toList();
        try (Evaluator second = problem.newEvaluator()) {
            for (int i = POINTS - 1; i >= 0; i--) {
                require(
                        valuesOf(second, points.get(i)).equals(values.get(i)),
                        () -> "one point got two values: it has a random source of its own, or keeps state between"
                                + " evaluations. Draw noise from the Evaluation");
                problem.explain(points.get(i).copy());
            }
        }
    }

    private void writesBack(Evaluator evaluator, RandomGenerator random) {
        for (int i = 0; i < POINTS; i++) {
            Point point = randomPoint(random);
            if (evaluator instanceof RepairingEvaluator mender) {
                Values claimed = Values.of(problem, evaluation -> mender.repairAndEvaluate(point, evaluation));
                Points.checkShape(problem.space(), point);
                requireTrue("the value after repair", claimed, evaluator, point);
            }
            if (evaluator instanceof ImprovingEvaluator improver) {
                Values before = valuesOf(evaluator, point);
                Values claimed = Values.of(problem, evaluation -> improver.improve(point, evaluation));
                Points.checkShape(problem.space(), point);
                requireTrue("the value after improvement", claimed, evaluator, point);
                require(
                        !before.constraints().isEmpty()
                                || problem.sense().signed(claimed.objective() - before.objective()) <= 0,
                        () -> "its improvement made " + before + " into " + claimed);
            }
        }
    }

    private void flips(FlipPricer pricer, Evaluator full, RandomGenerator random) {
        Space places = new PermutationSpace(problem.space().size());
        Point shuffled = places.newPoint();
        Point current = problem.space().newPoint();
        for (int step = 0; step < STEPS; step++) {
            if (step % STEPS_BETWEEN_RESETS == 0) {
                current = step == 0 ? current : randomPoint(random);
                pricer.reset(current.copy().bits());
            }
            places.randomize(shuffled, random);
            int count = 1 + random.nextInt(Math.min(places.size(), step % 4 == 0 ? 8 : 2));
            int[] flips = Arrays.copyOf(shuffled.order(), count);
            Point neighbour = current.copy();
            Arrays.stream(flips).forEach(bit -> neighbour.bits()[bit] ^= true);
            requireTrue(
                    "an incremental price",
                    Values.of(problem, evaluation -> pricer.price(flips, count, evaluation)),
                    full,
                    neighbour);
            if (random.nextBoolean()) {
                pricer.accept(flips, count);
                current = neighbour;
            }
        }
    }

    private void reorders(ReorderPricer pricer, Evaluator full, RandomGenerator random) {
        int size = problem.space().size();
        Point current = problem.space().newPoint();
        for (int step = 0; step < STEPS && size > 1; step++) {
            if (step % STEPS_BETWEEN_RESETS == 0) {
                current = randomPoint(random);
                pricer.reset(current.copy().order());
            }
            int from = random.nextInt(size - 1);
            int to = random.nextInt(from + 2, size + 1);
            Point neighbour = rearranged(current, from, to, random);
            Values price = Values.of(
                    problem, evaluation -> pricer.price(neighbour.copy().order(), from, to, evaluation));
            requireTrue("an incremental price", price, full, neighbour);
            if (random.nextBoolean()) {
                pricer.accept(neighbour.copy().order(), from, to);
                current = neighbour;
            }
        }
    }

    /** Swaps the ends of a range, reverses it, rotates it or shuffles it: a pricer may have a short cut for each. */
    private static Point rearranged(Point point, int from, int to, RandomGenerator random) {
        List<Integer> order =
                new ArrayList<>(Arrays.stream(point.order()).boxed().toList());
        List<Integer> range = order.subList(from, to);
        switch (random.nextInt(4)) {
            case 0 -> Collections.swap(range, 0, range.size() - 1);
            case 1 -> Collections.reverse(range);
            case 2 -> Collections.rotate(range, random.nextBoolean() ? 1 : -1);
            default -> Collections.shuffle(range, new Random(random.nextLong()));
        }
        return Point.ofOrder(order.stream().mapToInt(Integer::intValue).toArray());
    }

    private void insertions(InsertionPricer pricer, Evaluator full, RandomGenerator random) {
        int last = problem.space().size() - 1;
        double[] prices = new double[last + 1];
        for (int i = 0; i < POINTS; i++) {
            Point point = randomPoint(random);
            int[] order = point.order();
            // A partial order has no full evaluation to be held to, but must leave nothing behind in the pricer.
            pricer.price(order.clone(), random.nextInt(last + 1), prices);
            pricer.price(order.clone(), last, prices);
            for (int place = last; place >= 0; place--) {
                requireTrue("the price of an insertion", new Values(prices[place], List.of()), full, point);
                int before = Math.max(0, place - 1);
                int moving = order[place];
                order[place] = order[before];
                order[before] = moving;
            }
        }
    }

    private void constructs() {
        Probe.run(superpose.solve(problem).constraints(FeasibleFirst.ID).evaluations(BUDGET_FOR_A_START), run -> {
            Solution start = run.newSolution();
            run.construct(start);
            double claimed = start.objective();
            run.evaluate(start);
            require(
                    problem.traits().contains(Trait.NOISY)
                            || (run.offers(Offer.REPAIR) && start.objective() < claimed)
                            || new Values(claimed, List.of()).isCloseTo(new Values(start.objective(), List.of())),
                    () -> "its start was left with the value " + claimed + ", and evaluates to " + start.objective());
        });
    }
}
