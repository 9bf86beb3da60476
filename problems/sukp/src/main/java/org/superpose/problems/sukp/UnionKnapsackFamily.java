package org.superpose.problems.sukp;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.Benchmarks;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;

/** Opens the thirty named instances, and files in their layout. */
@Extension
final class UnionKnapsackFamily implements ProblemFamily {
    private static final Benchmarks BENCHMARKS =
            new Benchmarks(UnionKnapsackFamily.class, "sukp", "Set-union knapsacks of He, Xie, Wong and Wang (2018)");

    @Override
    public Description description() {
        return Description.of("sukp", "Set-union knapsack: choose items whose shared elements count once")
                .withNotes("""
                        A bit chooses an item, which is a set of elements. The weight of the union of the chosen sets \
                        may not exceed the capacity. A search's evaluation repairs a choice greedily, as in He, Xie, \
                        Wong and Wang (2018), whose instances and file layout these are.

                        Algorithms are offered prices of flips and exchanges without repair, and a greedy start.""");
    }

    @Override
    public Problem open(ProblemRequest request) {
        return BENCHMARKS.open(
                request, (file, bestKnown) -> new UnionKnapsackProblem(RelationReader.read(file), bestKnown));
    }

    @Override
    public List<DataSet> dataSets() {
        return List.of(BENCHMARKS.dataSet());
    }

    @Override
    public List<String> names() {
        return BENCHMARKS.names();
    }
}
