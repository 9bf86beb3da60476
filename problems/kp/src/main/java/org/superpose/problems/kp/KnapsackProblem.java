package org.superpose.problems.kp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.problem.Table;
import org.superpose.api.search.Construction;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** The profit of a choice of items, whose weight is held to the capacity by a constraint. */
record KnapsackProblem(Knapsack knapsack, OptionalDouble bestKnown) implements Problem {
    @Override
    public Space space() {
        return new BinarySpace(knapsack.items.size());
    }

    @Override
    public Sense sense() {
        return Sense.MAXIMIZE;
    }

    @Override
    public String objectiveName() {
        return "profit";
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(Constraint.inequality("capacity"));
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, evaluation) -> knapsack.judge(
                Knapsack.total(knapsack.profits, point.bits()),
                Knapsack.total(knapsack.weights, point.bits()),
                evaluation);
    }

    @Override
    public Optional<FlipPricer> newFlipPricer() {
        return Optional.of(new KnapsackPricer(knapsack));
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(new GreedyFilling(knapsack));
    }

    @Override
    public Answer explain(Point point) {
        boolean[] bits = point.bits();
        List<Integer> chosen = IntStream.range(0, bits.length)
                .filter(item -> bits[item])
                .boxed()
                .toList();
        List<String> names = chosen.stream().map(knapsack.items::get).toList();
        long weight = Knapsack.total(knapsack.weights, bits);
        return Answer.empty()
                .withLine("chosen items", names.isEmpty() ? "none" : String.join(", ", names))
                .withLine("weight", knapsack.scales.text(weight) + " of " + knapsack.scales.text(knapsack.capacity))
                .withDetail("chosen", names)
                .withDetail("weight", knapsack.scales.number(weight))
                .withDetail("capacity", knapsack.scales.number(knapsack.capacity))
                .withTable(new Table(
                        List.of("item", "profit", "weight"),
                        chosen.stream().map(this::row).toList()));
    }

    private List<Object> row(int item) {
        return List.of(
                knapsack.items.get(item),
                knapsack.money.number(knapsack.profits[item]),
                knapsack.scales.number(knapsack.weights[item]));
    }
}
