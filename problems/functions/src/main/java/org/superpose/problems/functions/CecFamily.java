package org.superpose.problems.functions;

import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.superpose.api.InputException;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;

/** What the CEC suites have in common: functions f1, f2, ..., a few dimensions, and the organisers' data files. */
public abstract class CecFamily implements ProblemFamily {
    private final int functions;
    private final DataSet dataSet;

    /** The data set's id is also its folder in the data folder. */
    protected CecFamily(int functions, DataSet dataSet) {
        this.functions = functions;
        this.dataSet = dataSet;
    }

    /** Returns the dimensions of the function with this number, from 1. */
    protected abstract List<Integer> dimensions(int function);

    /** Reads a function's data, and builds it in the data's dimension. */
    protected abstract Problem build(int function, CecData data);

    /** Describes a suite's data: one folder of a zip archive in a repository of the organisers. */
    protected static DataSet organisersData(String id, String credit, String archive, String sha256, String folder) {
        URI url = URI.create("https://raw.githubusercontent.com/P-N-Suganthan/" + archive);
        return new DataSet(id, credit, List.of(new DataSet.Download(url, sha256, id + "/", folder)));
    }

    @Override
    public final Problem open(ProblemRequest request) {
        int function = IntStream.rangeClosed(1, functions)
                .filter(number -> request.name().equals("f" + number))
                .findFirst()
                .orElseThrow(request::unknownName);
        String problem = description().id() + ":" + request.name();
        List<Integer> choices = dimensions(function);
        Dimensions dimensions = Dimensions.of(choices);
        int dimension = request.dimension()
                .orElseThrow(() -> new InputException(problem + " needs a dimension, as in " + problem + "@"
                        + choices.get(0) + ". It has: " + dimensions + "."));
        dimensions.require(problem, dimension);
        return build(function, new CecData(request, dataSet, dimension));
    }

    @Override
    public final List<String> names() {
        return IntStream.rangeClosed(1, functions)
                .boxed()
                .flatMap(function -> dimensions(function).stream().map(n -> "f" + function + "@" + n))
                .toList();
    }

    @Override
    public final List<DataSet> dataSets() {
        return List.of(dataSet);
    }
}
