package org.superpose.problems.sukp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

/** The profit of a choice of items, where the union of their elements must fit. */
record UnionKnapsackProblem(UnionKnapsack knapsack, OptionalDouble bestKnown) implements Problem {
    @Override
    public Space space() {
        return new BinarySpace(knapsack.profits.length);
    }

    @Override
    public String objectiveName() {
        return "profit";
    }

    @Override
    public Sense sense() {
        return Sense.MAXIMIZE;
    }

    @Override
    public Evaluator newEvaluator() {
        return new GreedyRepair(knapsack);
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(Constraint.inequality("capacity"));
    }

    @Override
    public Optional<FlipPricer> newFlipPricer() {
        return Optional.of(new UnionPricer(knapsack));
    }

    /** The repair fills an empty knapsack greedily. */
    @Override
    public Optional<Construction> construction() {
        return Optional.of((into, run) -> {
            Arrays.fill(into.bits(), false);
            run.evaluate(into);
        });
    }

    @Override
    public Answer explain(Point point) {
        long[] union = knapsack.newSet();
        List<String> names = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (int item = 0; item < point.size(); item++) {
            if (point.bits()[item]) {
                knapsack.addTo(union, item);
                names.add(Integer.toString(item + 1));
                rows.add(List.of(Integer.toString(item + 1), knapsack.money.number(knapsack.profits[item])));
            }
        }
        long weight = knapsack.weigh(union);
        return Answer.empty()
                .withLine("chosen items", names.isEmpty() ? "none" : String.join(", ", names))
                .withLine("weight", knapsack.scales.text(weight) + " of " + knapsack.scales.text(knapsack.capacity))
                .withDetail("chosen", names)
                .withDetail("elements", knapsack.numbersInFile(union))
                .withDetail("weight", knapsack.scales.number(weight))
                .withDetail("capacity", knapsack.scales.number(knapsack.capacity))
                .withTable(new Table(List.of("item", "profit"), rows));
    }
}
