package org.superpose.problems.kp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.problem.Benchmarks;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Sheet;

/** Opens the named knapsacks, files in their layout, and sheets. */
@Extension
final class KnapsackFamily implements ProblemFamily {
    private static final Parameter<Double> CAPACITY = Parameter.real(
                    "capacity", "the greatest total weight; unset, the file gives it")
            .atLeast(0)
            .atMost(1e15);

    private static final Benchmarks BENCHMARKS = new Benchmarks(
            KnapsackFamily.class, "kp", "Ten small 0-1 knapsacks, and nine from the generator of Pisinger (2005)");

    @Override
    public Description description() {
        return Description.of("kp", "0-1 knapsack: choose the items with the most profit", CAPACITY, Sheet.DECIMAL)
                .withNotes("""
                        A bit chooses an item. That the weight does not exceed the capacity is a constraint.

                        A file is a sheet (a row per item with its name, profit and weight, and a row named \
                        'capacity'), or a benchmark: the count and the capacity, then each profit and weight.

                        Algorithms are offered prices of flips and exchanges, and a greedy start.""");
    }

    @Override
    public Problem open(ProblemRequest request) {
        Optional<Double> capacity = request.options().find(CAPACITY);
        return BENCHMARKS.open(
                request,
                (file, bestKnown) -> new KnapsackProblem(
                        Sheet.isSheet(file)
                                ? KnapsackSheet.read(file, capacity, request)
                                : PairsReader.read(file, capacity),
                        capacity.isPresent() ? OptionalDouble.empty() : bestKnown));
    }

    @Override
    public List<String> names() {
        return BENCHMARKS.names();
    }

    @Override
    public Map<String, List<String>> suites() {
        return BENCHMARKS.suites(Map.of("small", "f", "pisinger", "knappi"));
    }

    @Override
    public List<DataSet> dataSets() {
        return List.of(BENCHMARKS.dataSet());
    }
}
