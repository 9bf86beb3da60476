package org.superpose.problems.uflp;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.Benchmarks;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Sheet;

/** Opens OR-Library's instances, files in their layout, and sheets. */
@Extension
final class LocationFamily implements ProblemFamily {
    private static final Benchmarks BENCHMARKS =
            new Benchmarks(LocationFamily.class, "uflp", "Warehouse location instances of OR-Library (Beasley, 1990)");

    @Override
    public Description description() {
        return Description.of("uflp", "Facility location: choose the sites with the least total cost", Sheet.DECIMAL)
                .withNotes("""
                        A bit opens a facility at its fixed cost, and each customer uses the cheapest open one. At \
                        least one must be open. The named instances are from Beasley's OR-Library (1990); their \
                        capacities and demands play no part.

                        A file is in OR-Library's layout, or a sheet: a header of facilities, a row named 'fixed \
                        cost', and a row per customer with its name and the cost of serving it from each facility. \
                        A row per facility with a column 'fixed cost' is read too.

                        Algorithms are offered prices of flips and exchanges, and a greedy start.""");
    }

    @Override
    public Problem open(ProblemRequest request) {
        return BENCHMARKS.open(
                request,
                (file, bestKnown) -> new LocationProblem(
                        Sheet.isSheet(file) ? LocationSheet.read(file, request) : OrLibraryReader.read(file),
                        bestKnown));
    }

    @Override
    public List<String> names() {
        return BENCHMARKS.names();
    }

    @Override
    public List<DataSet> dataSets() {
        return List.of(BENCHMARKS.dataSet());
    }
}
