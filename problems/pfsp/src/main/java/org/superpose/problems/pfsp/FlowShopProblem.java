package org.superpose.problems.pfsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ReorderPricer;
import org.superpose.api.problem.Table;
import org.superpose.api.problem.Timeline;
import org.superpose.api.search.Construction;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** The makespan of a job order, with all that a flow shop can offer to algorithms. */
record FlowShopProblem(FlowShop shop, OptionalDouble bestKnown) implements Problem {
    @Override
    public Space space() {
        return new PermutationSpace(shop.jobs.size());
    }

    @Override
    public String objectiveName() {
        return "makespan";
    }

    @Override
    public Evaluator newEvaluator() {
        long[] idle = new long[shop.machines.size()];
        long[] front = new long[idle.length];
        return (point, evaluation) -> {
            int[] order = point.order();
            Recurrence.advance(shop.times, order, 0, order.length, idle, front);
            return shop.clock.amount(front[front.length - 1]);
        };
    }

    @Override
    public Optional<ReorderPricer> newReorderPricer() {
        return Optional.of(new HeadsAndTails(shop));
    }

    @Override
    public Optional<InsertionPricer> newInsertionPricer() {
        return Optional.of(new HeadsAndTails(shop));
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(new Neh(shop));
    }

    @Override
    public Answer explain(Point point) {
        List<List<Object>> rows = new ArrayList<>();
        List<Timeline.Bar> bars = new ArrayList<>();
        List<String> names = new ArrayList<>();
        long[] free = new long[shop.machines.size()];
        for (int job : point.order()) {
            String name = shop.jobs.get(job);
            names.add(name);
            long end = 0;
            for (int k = 0; k < free.length; k++) {
                long start = Math.max(end, free[k]);
                end = start + shop.times[job][k];
                free[k] = end;
                String machine = shop.machines.get(k);
                rows.add(List.of(name, names.size(), machine, shop.clock.number(start), shop.clock.number(end)));
                bars.add(new Timeline.Bar(machine, name, shop.clock.amount(start), shop.clock.amount(end)));
            }
        }
        boolean numbered = shop.jobs.stream().allMatch(name -> name.chars().allMatch(Character::isDigit));
        return Answer.empty()
                .withLine("job order", String.join(numbered ? " " : ", ", names))
                .withDetail("order", names)
                .withTable(new Table(List.of("job", "position", "machine", "start", "end"), rows))
                .withTimeline(new Timeline(bars, List.of()));
    }
}
