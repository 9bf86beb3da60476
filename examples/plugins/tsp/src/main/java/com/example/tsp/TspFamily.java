package com.example.tsp;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.TextFile;

/** Opens {@code tsp:FILE}, and any file that ends in {@code .tsp}. */
@Extension
public final class TspFamily implements ProblemFamily {
    @Override
    public Description description() {
        return Description.of("tsp", "The shortest round trip through the cities of a TSPLIB file (EUC_2D)");
    }

    @Override
    public List<String> fileEndings() {
        return List.of(".tsp");
    }

    @Override
    public Problem open(ProblemRequest request) {
        return new Tour(TsplibReader.read(TextFile.read(request.file().orElseThrow(request::unknownName))));
    }
}
