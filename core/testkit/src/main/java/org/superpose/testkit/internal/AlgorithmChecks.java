package org.superpose.testkit.internal;

import static org.superpose.testkit.internal.Check.require;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.api.space.Variable;
import org.superpose.internal.Points;

/** What every algorithm keeps to, on one kind of space. */
record AlgorithmChecks(Superpose superpose, String id, Map<String, ?> parameters, SpaceKind kind) {
    private static final int BUDGET = 1_050;
    private static final Duration TIME = Duration.ofMillis(40);
    /** Far more than any pause of a busy machine. */
    private static final double SECONDS_OF_GRACE = 5;

    Stream<Check> all() {
        Stream<Check> anywhere = Stream.of(
                new Check("keeps to its budget, and its count is true", this::budgets),
                new Check("repeats its run from a seed, on any number of threads", this::seeds),
                new Check("goes on past NaN, infinity and exceptions", this::failures),
                new Check("gives the least violating point where none is feasible", this::nothingFeasible),
                new Check("maximises f as it minimises -f", this::senses),
                new Check("reports the best point that it evaluated", this::best),
                new Check("stops at a time limit or a target, and says so", this::stops),
                new Check("works at the smallest sizes", this::tiny));
        Stream<Check> inABox = kind == SpaceKind.REAL
                ? Stream.of(new Check("stays in the box and on the grid", this::box))
                : Stream.empty();
        return Stream.concat(anywhere, inABox).map(check -> new Check(kind.id() + ": " + check.name(), check.body()));
    }

    private Solve solve(Problem problem) {
        return superpose
                .solve(problem)
                .algorithm(id)
                .parameters(parameters)
                .constraints(FeasibleFirst.ID)
                .seed(11)
                .threads(1);
    }

    private Result run(Problem problem) {
        return Check.completed(solve(problem).evaluations(BUDGET).run());
    }

    private Watched bowl() {
        return new Watched(Landscape.roomy(kind), Landscape::bowl);
    }

    private Watched constrained(ToDoubleFunction<Point> objective, ToDoubleFunction<Point> constraint) {
        return new Watched(Landscape.roomy(kind), Sense.MINIMIZE, objective, constraint);
    }

    private void budgets() {
        for (int budget : new int[] {1, 20, BUDGET}) {
            Watched problem = bowl();
            Result result = Check.completed(
                    solve(problem).evaluations(budget).threads(2).run());
            int calls = problem.seen().size();
            require(
                    calls <= budget && calls == result.evaluations(),
                    () -> "with a budget of " + budget + " it made " + calls + " evaluations and reported "
                            + result.evaluations());
            require(result.hasPoint(), () -> "with a budget of " + budget + " it evaluated no complete solution");
        }
    }

    private void seeds() {
        List<Problem> problems = List.of(
                bowl(), new Watched(Landscape.roomy(kind), point -> 1), constrained(Landscape::bowl, point -> 1));
        for (Problem problem : problems) {
            Result first = run(problem);
            for (int threads : new int[] {1, 2, 8}) {
                Result again = Check.completed(
                        solve(problem).evaluations(BUDGET).threads(threads).run());
                require(
                        same(first, again),
                        () -> threads == 1
                                ? "the same seed gave two different runs: it has a random source of its own, reads the clock, or"
                                        + " keeps state in its fields. Draw from run.random() alone"
                                : "the same seed gave another run on " + threads + " threads than on one");
            }
        }
    }

    private static boolean same(Result a, Result b) {
        return a.point().equals(b.point())
                && a.evaluations() == b.evaluations()
                && a.trace().equals(b.trace());
    }

    private void box() {
        RealSpace space = RealSpace.of(
                Variable.continuous("low", -1, 2),
                Variable.continuous("high", 3, 3.5),
                Variable.continuous("fixed", 0.1, 0.1),
                Variable.integer("whole", -1, 2));
        Set<Double> wholes = new HashSet<>();
        for (int side : new int[] {-1, 1}) {
            Watched problem =
                    new Watched(space, point -> point.reals()[0] - point.reals()[1] + side * point.reals()[3]);
            run(problem);
            for (Point point : problem.seen()) {
                require(
                        Points.outsideBounds(space, point).isEmpty(),
                        () -> "it evaluated " + point + ", outside the box");
                wholes.add(point.reals()[3]);
            }
        }
        require(Set.of(-1.0, 0.0, 1.0, 2.0).containsAll(wholes), () -> "an integer reached the objective as " + wholes);
        require(wholes.containsAll(Set.of(-1.0, 2.0)), () -> "it never reached both ends of an integer from -1 to 2");
    }

    private void failures() {
        ToDoubleFunction<Point> treacherous = point -> switch (Landscape.region(point)) {
            case 0, 3 -> Double.NaN;
            case 1 -> Double.POSITIVE_INFINITY;
            case 5 -> Double.NEGATIVE_INFINITY;
            case 6 -> throw new IllegalStateException("no value here");
            default -> Landscape.bowl(point);
        };
        for (long seed = 1; seed <= 3; seed++) {
            Watched problem = new Watched(Landscape.roomy(kind), treacherous);
            Result result = Check.completed(
                    solve(problem).seed(seed).evaluations(BUDGET).run());
            long failed = problem.seen().stream()
                    .filter(point -> Set.of(0, 1, 3, 5, 6).contains(Landscape.region(point)))
                    .count();
            require(result.hasPoint(), () -> "it stalled among failed evaluations, and found no valid point");
            require(result.objective() == Landscape.bowl(result.point()), () -> "a failed evaluation became the best");
            require(
                    result.failedEvaluations() == failed,
                    () -> failed + " evaluations failed, and it reported " + result.failedEvaluations());
        }
    }

    private void nothingFeasible() {
        ToDoubleFunction<Point> excess = point -> 1 + Landscape.bowl(point);
        Watched problem = constrained(point -> -Landscape.bowl(point), excess);
        Result result = run(problem);
        require(!result.feasible(), () -> "an infeasible point was reported as feasible");
        require(result.violation() == problem.least(excess), () -> "the result is not the least violating point");
    }

    private void senses() {
        Result least = run(bowl());
        Result most = run(new Watched(Landscape.roomy(kind), Sense.MAXIMIZE, point -> -Landscape.bowl(point), null));
        require(
                most.point().equals(least.point()) && most.objective() == -least.objective(),
                () -> "minimising f gave " + least + ", but maximising -f gave " + most);
    }

    private void best() {
        Watched problem = bowl();
        Result result = run(problem);
        require(
                result.objective() == problem.least(Landscape::bowl),
                () -> "a better point was evaluated than " + result);
        require(result.objective() == Landscape.bowl(result.point()), () -> "the reported point has another value");
        Result resumed = Check.completed(
                solve(problem).start(result.point()).seed(12).evaluations(20).run());
        require(resumed.objective() <= result.objective(), () -> "a warm start ended worse than it began");
    }

    private void stops() {
        Problem unwatched = new Problem() {
            @Override
            public Space space() {
                return Landscape.roomy(kind);
            }

            @Override
            public Evaluator newEvaluator() {
                return (point, evaluation) -> Landscape.bowl(point);
            }
        };
        Result timed = Check.completed(solve(unwatched).time(TIME).run());
        double limit = (double) TIME.toNanos() / 1e9;
        require(
                timed.stop() == Stop.FINISHED || (timed.stop() == Stop.TIME && timed.seconds() >= limit),
                () -> "it ended early, with the reason " + timed.stop().id());
        require(
                timed.seconds() < limit + SECONDS_OF_GRACE,
                () -> "it ran " + timed.seconds() + " s under a limit of " + limit + " s");
        Result aimed = Check.completed(solve(unwatched)
                .evaluations(100L * BUDGET)
                .target(Double.MAX_VALUE)
                .run());
        require(
                aimed.stop() == Stop.TARGET,
                () -> "it met the target, and gave the reason " + aimed.stop().id());
    }

    private void tiny() {
        for (int size = 1; size <= 3; size++) {
            Result result = run(new Watched(Landscape.space(kind, size), Landscape::bowl));
            require(
                    result.hasPoint(),
                    () -> "it evaluated nothing in a space of size "
                            + result.problem().problem().space().size());
        }
    }
}
