package org.superpose.problems.uflp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Table;
import org.superpose.api.search.Construction;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** The cost of a set of open facilities. */
record LocationProblem(Sites sites, OptionalDouble bestKnown) implements Problem {
    @Override
    public Space space() {
        return new BinarySpace(sites.facilities.size());
    }

    @Override
    public String objectiveName() {
        return "cost";
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(Constraint.inequality("a facility is open"));
    }

    @Override
    public Evaluator newEvaluator() {
        double[] paid = new double[sites.customers.size()];
        return (point, evaluation) -> {
            boolean[] bits = point.bits();
            System.arraycopy(sites.unserved, 0, paid, 0, paid.length);
            int open = 0;
            double fixed = 0;
            for (int facility = 0; facility < bits.length; facility++) {
                if (bits[facility]) {
                    open++;
                    fixed += sites.fixedCosts[facility];
                    sites.offer(facility, paid);
                }
            }
            return sites.judge(open, fixed, Sites.sum(paid), evaluation);
        };
    }

    @Override
    public Optional<FlipPricer> newFlipPricer() {
        return Optional.of(new LocationPricer(sites));
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(new GreedyOpening());
    }

    @Override
    public Answer explain(Point point) {
        boolean[] bits = point.bits();
        int[] open = IntStream.range(0, bits.length).filter(f -> bits[f]).toArray();
        List<String> names = Arrays.stream(open).mapToObj(sites.facilities::get).toList();
        Map<String, String> assignment = new LinkedHashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (int customer = 0; open.length > 0 && customer < sites.customers.size(); customer++) {
            int facility = cheapest(open, customer);
            String name = sites.customers.get(customer);
            assignment.put(name, sites.facilities.get(facility));
            rows.add(List.of(
                    name,
                    sites.facilities.get(facility),
                    sites.money.number(sites.money.ticks(sites.costs[facility][customer]))));
        }
        return Answer.empty()
                .withLine("open facilities", names.isEmpty() ? "none" : String.join(", ", names))
                .withDetail("open", names)
                .withDetail("assignment", assignment)
                .withDetail(
                        "fixedCost",
                        sites.money.round(Arrays.stream(open)
                                .mapToDouble(f -> sites.fixedCosts[f])
                                .sum()))
                .withTable(new Table(List.of("customer", "facility", "cost"), rows));
    }

    private int cheapest(int[] open, int customer) {
        int best = open[0];
        for (int facility : open) {
            if (sites.costs[facility][customer] < sites.costs[best][customer]) {
                best = facility;
            }
        }
        return best;
    }
}
