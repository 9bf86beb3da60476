package org.superpose.problems.pfsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.problem.Benchmarks;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.TextFile;

/** Opens Taillard's instances, benchmark files and sheets. */
@Extension
final class FlowShopFamily implements ProblemFamily {
    private static final Parameter<Rows> ROWS = Parameter.choice(
            "rows", Rows.class, "what a file's rows are; unset, its shape tells, and a square matrix has machines");

    private static final Benchmarks BENCHMARKS = new Benchmarks(
            FlowShopFamily.class,
            "pfsp",
            "Two flow shops of Vallada, Ruiz and Framinan (2015); Taillard's need no data");

    @Override
    public Description description() {
        return Description.of(
                        "pfsp", "Permutation flow shop: order the jobs for the least makespan", ROWS, Sheet.DECIMAL)
                .withNotes("""
                        Every job passes through the machines in the same order. ta001 to ta120 are generated from \
                        the seeds of Taillard, "Benchmarks for basic scheduling problems" (1993), and need no download.

                        A file is a sheet (a header of machines, then a row per job with its name first), or a \
                        benchmark in Taillard's, OR-Library's or the VRF layout. FILE#3 is a file's third instance.

                        Algorithms are offered prices of changed orders, Taillard's (1990) accelerated insertion, \
                        and the start of Nawaz, Enscore and Ham (1983).""");
    }

    @Override
    public Problem open(ProblemRequest request) {
        Optional<Benchmarks.Instance> named = BENCHMARKS.find(request);
        if (named.isEmpty()) {
            TextFile file = TextFile.read(request.file().orElseThrow(request::unknownName));
            return new FlowShopProblem(read(file, request), OptionalDouble.empty());
        }
        if (request.options().isGiven(ROWS)) {
            request.note("rows has no effect on a named instance.");
        }
        return new FlowShopProblem(
                load(named.get(), request), OptionalDouble.of(named.get().bestKnown()));
    }

    private static FlowShop load(Benchmarks.Instance instance, ProblemRequest request) {
        if (instance.path().isEmpty()) {
            return Taillard.generate(Integer.parseInt(instance.name().substring("ta".length())));
        }
        TextFile file = TextFile.read(request.dataFile(BENCHMARKS.dataSet(), instance.path()));
        return new MatrixReader(file, Optional.empty(), request::note).read(OptionalInt.empty());
    }

    private static FlowShop read(TextFile file, ProblemRequest request) {
        Optional<Rows> rows = request.options().find(ROWS);
        if (!Sheet.isSheet(file)) {
            return new MatrixReader(file, rows, request::note).read(request.instance());
        }
        if (request.instance().orElse(1) != 1) {
            throw file.error("a sheet is a single instance, so there is no #"
                    + request.instance().getAsInt() + ".");
        }
        return FlowShopSheet.read(file, rows, request);
    }

    @Override
    public List<String> names() {
        return BENCHMARKS.names();
    }

    @Override
    public Map<String, List<String>> suites() {
        Map<String, List<String>> suites = new LinkedHashMap<>(BENCHMARKS.suites(Map.of("taillard", "ta")));
        suites.putAll(Taillard.bySize(names()));
        return suites;
    }

    @Override
    public List<DataSet> dataSets() {
        return List.of(BENCHMARKS.dataSet());
    }
}
