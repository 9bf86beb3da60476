package org.superpose.problems.exec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Judgement;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.space.Point;
import org.superpose.internal.run.Readings;
import org.superpose.testkit.internal.Prerequisites;

/** Opens problems whose program is a few lines of shell, which starts sooner than any other language. */
abstract class ProgramTestBase {
    static final Superpose SUPERPOSE =
            Superpose.builder().defaultAlgorithm("de").build();
    static final String X = "variables: {x: {min: 0, max: 1}}\n";
    static final String COMMAND = "command: [sh, sim.sh]\n";

    @TempDir
    Path folder;

    NamedProblem open(String yaml, String script) throws IOException {
        Prerequisites.program("sh");
        Files.writeString(folder.resolve("sim.sh"), script);
        return open(yaml);
    }

    NamedProblem open(String yaml) throws IOException {
        return SUPERPOSE.open("exec:" + Files.writeString(folder.resolve("p.yaml"), yaml));
    }

    /** Returns a script that runs these lines for each point, with the one variable's value in {@code $x}. */
    static String forEachX(String lines) {
        return "while IFS=' }' read -r name x; do\n" + lines + "\ndone\n";
    }

    static Judgement evaluate(NamedProblem problem, double... x) {
        return SUPERPOSE.evaluate(problem.problem(), Point.ofReals(x));
    }

    static double valueAt(Evaluator evaluator, double x) {
        return evaluator.evaluate(Point.ofReals(x), Readings.standalone(new double[0], false));
    }

    List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }
}
