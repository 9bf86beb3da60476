package org.superpose.problems.functions;

import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.TextFile;

/** A CEC suite's data files, read for one dimension. */
public final class CecData {
    private final ProblemRequest request;
    private final DataSet dataSet;
    private final int dimension;

    CecData(ProblemRequest request, DataSet dataSet, int dimension) {
        this.request = request;
        this.dataSet = dataSet;
        this.dimension = dimension;
    }

    public int dimension() {
        return dimension;
    }

    /** Reads the file {@code NAME.txt}. */
    public NumberFile file(String name) {
        return new NumberFile(TextFile.read(request.dataFile(dataSet, dataSet.id() + "/" + name + ".txt")), dimension);
    }

    /** Reads the file {@code NAME_D10.txt}, or its like for another dimension. */
    public NumberFile fileOfDimension(String name) {
        return file(name + "_D" + dimension);
    }
}
