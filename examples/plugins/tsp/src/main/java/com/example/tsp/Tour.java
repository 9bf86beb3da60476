package com.example.tsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ReorderPricer;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** The length of a round trip. Edge {@code i} leads from place {@code i} of an order to the next, or back to the first. */
final class Tour implements Problem {
    private final City[] cities;

    Tour(City[] cities) {
        this.cities = cities;
    }

    @Override
    public Space space() {
        return new PermutationSpace(cities.length);
    }

    @Override
    public String objectiveName() {
        return "length";
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, evaluation) -> length(point.order(), 0, cities.length);
    }

    @Override
    public Answer explain(Point point) {
        List<Integer> tour =
                Arrays.stream(point.order()).mapToObj(i -> cities[i].number()).toList();
        return Answer.empty()
                .withLine("tour", tour.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .withDetail("tour", tour);
    }

    @Override
    public Optional<ReorderPricer> newReorderPricer() {
        return Optional.of(new Pricer());
    }

    /** Prices all places of a city in one pass, which iterated greedy builds on. */
    @Override
    public Optional<InsertionPricer> newInsertionPricer() {
        return Optional.of((order, length, prices) -> {
            City city = cities[order[length]];
            long partial = 0;
            for (int place = 0; place < length; place++) {
                City before = cities[order[(place + length - 1) % length]];
                City after = cities[order[place]];
                partial += before.distanceTo(after);
                prices[place] = before.distanceTo(city) + city.distanceTo(after) - before.distanceTo(after);
            }
            prices[length] = length == 0 ? 0 : prices[0];
            for (int place = 0; place <= length; place++) {
                prices[place] += partial;
            }
        });
    }

    /** Sums {@code count} edges from {@code first} on, round the end if need be. */
    private long length(int[] order, int first, int count) {
        long sum = 0;
        for (int edge = first; edge < first + count; edge++) {
            sum += cities[order[edge % order.length]].distanceTo(cities[order[(edge + 1) % order.length]]);
        }
        return sum;
    }

    /** Measures only the edges that touch a changed place, whichever move has changed them. */
    private final class Pricer implements ReorderPricer {
        /** The current tour's length before each edge, for two rounds, so that any stretch is one subtraction. */
        private final long[] before = new long[2 * cities.length + 1];

        @Override
        public void reset(int[] order) {
            for (int edge = 0; edge < 2 * order.length; edge++) {
                before[edge + 1] = before[edge] + length(order, edge, 1);
            }
        }

        @Override
        public double price(int[] neighbour, int from, int to, Evaluation evaluation) {
            int size = neighbour.length;
            int first = (from + size - 1) % size;
            int count = Math.min(size, to - from + 1);
            return before[size] - (before[first + count] - before[first]) + length(neighbour, first, count);
        }
    }
}
